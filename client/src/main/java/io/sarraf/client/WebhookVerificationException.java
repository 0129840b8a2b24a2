package io.sarraf.client;

/** A delivery that must not be believed. Answer it with a 400. */
public final class WebhookVerificationException extends RuntimeException {
    WebhookVerificationException(String message) {
        super(message);
    }
}
