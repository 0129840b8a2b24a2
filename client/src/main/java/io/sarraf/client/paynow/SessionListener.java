package io.sarraf.client.paynow;

import io.sarraf.client.http.PaymentApiException;

/**
 * Receives the changes of an engine's sessions, in order for each session. An exception that it throws is logged and
 * ignored.
 */
@FunctionalInterface
public interface SessionListener {
    /** The session has changed, or has been restored. */
    void onSession(PaymentSession session);

    /** A step has failed, or polling has stopped on an error. A page can clear its spinner here. */
    default void onError(PaymentSession session, PaymentApiException error) {}
}
