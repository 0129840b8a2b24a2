package io.sarraf.client.model;

/** Why something failed. The codes are the same for every rail. */
public enum FailureCode {
    INSUFFICIENT_FUNDS,
    BANK_DECLINED,
    EXPIRED_CARD,
    INCORRECT_CVC,
    PROCESSING_ERROR,
    FRAUD_REJECTED,
    AUTHENTICATION_FAILED,
    ACCOUNT_BLOCKED,
    INVALID_ACCOUNT,
    LIMIT_EXCEEDED,
    INVALID_OTP,
    OTP_RETRIES_EXHAUSTED,
    OTP_TIMEOUT,
    QR_EXPIRED,
    SESSION_TIMEOUT,
    RAIL_UNAVAILABLE,
    UNKNOWN,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}
