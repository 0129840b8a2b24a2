package io.sarraf.web.page;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;

/** A QR code as an SVG path, with its quiet zone. */
public record QrImage(int size, String path) {
    private static final int QUIET_ZONE = 4;

    public static QrImage of(String payload) {
        ByteMatrix modules = encode(payload);
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            int run = 0;
            for (int x = 0; x <= modules.getWidth(); x++) {
                if (x < modules.getWidth() && modules.get(x, y) == 1) {
                    run++;
                } else if (run > 0) {
                    path.append('M')
                            .append(x - run + QUIET_ZONE)
                            .append(' ')
                            .append(y + QUIET_ZONE)
                            .append('h')
                            .append(run)
                            .append("v1h-")
                            .append(run)
                            .append('z');
                    run = 0;
                }
            }
        }
        return new QrImage(modules.getWidth() + 2 * QUIET_ZONE, path.toString());
    }

    private static ByteMatrix encode(String payload) {
        // Naming a character set adds a marker that some old readers cannot handle, so name it only when needed.
        Map<EncodeHintType, String> hints =
                US_ASCII.newEncoder().canEncode(payload) ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
        try {
            return Encoder.encode(payload, ErrorCorrectionLevel.M, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("Too long for a QR code", e);
        }
    }
}
