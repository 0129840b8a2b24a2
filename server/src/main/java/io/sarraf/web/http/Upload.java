package io.sarraf.web.http;

import io.javalin.http.Context;
import io.sarraf.platform.Rejection;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * A file that came with a request.
 *
 * @param size as declared; negative if it was not
 */
public record Upload(InputStream content, long size) {
    static Upload bodyOf(Context context) {
        try {
            return new Upload(context.req().getInputStream(), context.req().getContentLengthLong());
        } catch (IOException e) {
            throw brokeOff();
        }
    }

    /** One that says that it is too large is refused before a byte is read. */
    public InputStream upTo(long most) {
        if (size > most) {
            throw tooLarge(most);
        }
        try {
            return BoundedInputStream.builder()
                    .setInputStream(content)
                    .setMaxCount(most + 1)
                    .setOnMaxCount((max, count) -> {
                        throw tooLarge(most);
                    })
                    .get();
        } catch (IOException e) {
            throw brokeOff();
        }
    }

    public byte[] bytes(int most) {
        try {
            return upTo(most).readAllBytes();
        } catch (IOException e) {
            throw brokeOff();
        }
    }

    public static Rejection tooLarge(long most) {
        return new Rejection(
                Rejection.Kind.TOO_LARGE, "file_too_large", "The file can be " + (most >> 20) + " MB at most.");
    }

    private static Rejection brokeOff() {
        return new Rejection(Rejection.Kind.INVALID, "invalid_file", "The file broke off before its end.");
    }
}
