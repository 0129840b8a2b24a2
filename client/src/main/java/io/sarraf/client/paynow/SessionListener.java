package io.sarraf.client.paynow;

import io.sarraf.client.http.PaymentApiException;

/** Hears of an engine's sessions, each one's news in order. What it throws is logged and changes nothing. */
@FunctionalInterface
public interface SessionListener {
    /** The session has changed, or has been restored. */
    void onSession(PaymentSession session);

    /** A step has failed, or polling has stopped on an error. A page can clear its spinner here. */
    default void onError(PaymentSession session, PaymentApiException error) {}
}
