package io.sarraf.backoffice.reconciliation;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Limits how many bytes a parser may read for each row. Otherwise it would load a cell of any size into memory. */
final class BoundedInput extends ProxyInputStream {
    private static final int MAX_ROW_BYTES = 1 << 20;
    private static final long MAX_TOTAL_BYTES = 2L << 30;

    private long read;
    private long limit = MAX_ROW_BYTES;

    BoundedInput(InputStream in) {
        super(in);
    }

    void allowNextRow() {
        limit = Math.min(read + MAX_ROW_BYTES, MAX_TOTAL_BYTES);
    }

    @Override
    protected void afterRead(int count) {
        read += Math.max(count, 0);
        if (read > limit) {
            throw Sheet.unreadable(
                    "The file has a row of over 1 MB, perhaps from a quote that is never closed, or unpacks to over 2 GB.");
        }
    }
}
