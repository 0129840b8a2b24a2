package io.sarraf.rail.adapter.onepay;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import io.sarraf.platform.Futures;
import io.sarraf.platform.text.Text;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** OnePay gives a QR code as its text or as a picture. The API promises the text. */
final class QrImageDecoder {
    private static final int MAX_PAYLOAD_LENGTH = 1_000;
    private static final int MAX_SIDE_PIXELS = 2_000;

    private QrImageDecoder() {}

    /** @throws IllegalArgumentException if it is neither */
    static String payload(String qrCode) {
        String payload = qrCode.startsWith("data:")
                ? Futures.onPlatformThread(
                        () -> decode(Base64.getMimeDecoder().decode(qrCode.substring(qrCode.indexOf(',') + 1))))
                : qrCode;
        if (payload.isBlank() || payload.length() > MAX_PAYLOAD_LENGTH || !Text.isStorable(payload)) {
            throw new IllegalArgumentException("Not a QR code's text");
        }
        return payload;
    }

    /** Looks at its size first, since a small file can hold a picture that would fill the memory. */
    private static BufferedImage read(byte[] picture) throws IOException {
        var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture));
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw new IllegalArgumentException("Not a picture");
        }
        ImageReader reader = readers.next();
        try {
            reader.setInput(in);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE_PIXELS) {
                throw new IllegalArgumentException("Too large a picture");
            }
            return reader.read(0);
        } finally {
            reader.dispose();
        }
    }

    private static String decode(byte[] picture) {
        try {
            BufferedImage image = read(picture);
            int width = image.getWidth();
            int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
            // What is transparent is shown on white.
            Arrays.setAll(pixels, i -> pixels[i] >>> 24 == 0 ? -1 : pixels[i]);
            var bitmap =
                    new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, image.getHeight(), pixels)));
            try {
                return new QRCodeReader()
                        .decode(bitmap, Map.of(DecodeHintType.PURE_BARCODE, true))
                        .getText();
            } catch (ReaderException framed) {
                return new QRCodeReader()
                        .decode(bitmap, Map.of(DecodeHintType.TRY_HARDER, true))
                        .getText();
            }
        } catch (IOException | ReaderException e) {
            throw new IllegalArgumentException("Not a picture of a QR code", e);
        }
    }
}
