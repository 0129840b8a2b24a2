package io.sarraf.merchant;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A merchant's logo. Only raster formats are taken, because SVG can carry script. */
public final class Logo {
    /** This limit keeps the first load of a checkout page under 50 KB. */
    public static final int MAX_BYTES = 24 * 1024;

    private static final Map<String, Pattern> SIGNATURES = Map.of(
            "image/png",
            Pattern.compile("89504e470d0a1a0a"),
            "image/jpeg",
            Pattern.compile("ffd8ff"),
            "image/webp",
            Pattern.compile("52494646.{8}57454250"));

    private final String contentType;
    private final byte[] image;

    Logo(String contentType, byte[] image) {
        this.contentType = contentType;
        this.image = image;
    }

    /** Reads base 64, bare or in a data URL. The type is detected from the bytes, and the declared type is ignored. */
    public static Optional<Logo> parse(String encoded) {
        byte[] image;
        try {
            image = Base64.getMimeDecoder().decode(encoded.replaceFirst("^data:[^,]*,", ""));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        String start = HexFormat.of().formatHex(image, 0, Math.min(image.length, 12));
        return SIGNATURES.entrySet().stream()
                .filter(type -> image.length <= MAX_BYTES
                        && type.getValue().matcher(start).lookingAt())
                .findFirst()
                .map(type -> new Logo(type.getKey(), image));
    }

    public String contentType() {
        return contentType;
    }

    public byte[] image() {
        return image.clone();
    }
}
