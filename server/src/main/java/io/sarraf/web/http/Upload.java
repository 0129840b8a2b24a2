package io.sarraf.web.http;

import io.javalin.http.Context;
import io.sarraf.platform.error.Rejection;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * A file that came with a request.
 *
 * @param size the size that the client declared; negative if it declared none
 */
public record Upload(InputStream content, long size) {
    static Upload bodyOf(Context context) {
        try {
            return new Upload(context.req().getInputStream(), context.req().getContentLengthLong());
        } catch (IOException e) {
            throw truncated();
        }
    }

    /**
     * Returns the content, limited in size. If the declared size is too large, it is refused before any byte is read.
     */
    public InputStream upTo(long maxBytes) {
        if (size > maxBytes) {
            throw tooLarge(maxBytes);
        }
        try {
            return BoundedInputStream.builder()
                    .setInputStream(content)
                    .setMaxCount(maxBytes + 1)
                    .setOnMaxCount((max, count) -> {
                        throw tooLarge(maxBytes);
                    })
                    .get();
        } catch (IOException e) {
            throw truncated();
        }
    }

    public byte[] bytes(int maxBytes) {
        try {
            return upTo(maxBytes).readAllBytes();
        } catch (IOException e) {
            throw truncated();
        }
    }

    public static Rejection tooLarge(long maxBytes) {
        return new Rejection(
                Rejection.Kind.TOO_LARGE, "file_too_large", "The file can be " + (maxBytes >> 20) + " MB at most.");
    }

    private static Rejection truncated() {
        return new Rejection(Rejection.Kind.INVALID, "invalid_file", "The file broke off before its end.");
    }
}
