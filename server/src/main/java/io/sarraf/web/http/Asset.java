package io.sarraf.web.http;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;

/** A file that does not change while the server runs, held compressed and served with an ETag. */
public final class Asset {
    private final String contentType;
    private final byte[] plain;
    private final byte[] gzipped;
    private final String etag;

    public Asset(String contentType, byte[] content) {
        this.contentType = contentType;
        this.plain = content.clone();
        var compressed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(compressed)) {
            gzip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.gzipped = compressed.toByteArray();
        var checksum = new CRC32();
        checksum.update(content);
        this.etag = "W/\"" + Long.toHexString(checksum.getValue()) + "\"";
    }

    public static Asset of(String resource) {
        String type = switch (resource.substring(resource.lastIndexOf('.') + 1)) {
            case "html" -> "text/html";
            case "css" -> "text/css";
            case "js" -> "text/javascript";
            default -> throw new IllegalArgumentException("No content type for " + resource);
        };
        return new Asset(type + "; charset=utf-8", read(resource));
    }

    public static byte[] read(String resource) {
        try (InputStream in = requireNonNull(Asset.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void serve(Context context) {
        context.header("ETag", etag).header("Cache-Control", "no-cache").header("Vary", "Accept-Encoding");
        if (etag.equals(context.header("If-None-Match"))) {
            context.status(304);
        } else if (String.valueOf(context.header("Accept-Encoding")).contains("gzip")) {
            Responses.send(context.header("Content-Encoding", "gzip"), 200, contentType, gzipped);
        } else {
            Responses.send(context, 200, contentType, plain);
        }
    }
}
