package io.sarraf.client;

/** A delivery that failed verification and must not be trusted. Answer it with a 400. */
public final class WebhookVerificationException extends RuntimeException {
    WebhookVerificationException(String message) {
        super(message);
    }
}
