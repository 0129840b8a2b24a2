package io.sarraf.rail;

/** One vocabulary for every rail. */
public enum FailureCode {
    INSUFFICIENT_FUNDS("The payer does not have enough funds."),
    BANK_DECLINED("The payer's bank declined."),
    EXPIRED_CARD("The card has expired."),
    INCORRECT_CVC("The card's security code is wrong."),
    PROCESSING_ERROR("The bank could not process the request."),
    FRAUD_REJECTED("The payment was declined as likely fraud."),
    AUTHENTICATION_FAILED("The payer did not pass authentication."),
    ACCOUNT_BLOCKED("The payer's account is blocked."),
    INVALID_ACCOUNT("The bank has no such account."),
    LIMIT_EXCEEDED("The amount is over the payer's limit."),
    INVALID_OTP("The one-time code is wrong."),
    OTP_RETRIES_EXHAUSTED("The one-time code was wrong too many times."),
    OTP_TIMEOUT("The one-time code was not entered in time."),
    QR_EXPIRED("The QR code was not paid in time."),
    SESSION_TIMEOUT("The payer did not finish in time."),
    RAIL_UNAVAILABLE("The bank did not get the request, or did not answer and was told to reverse it."),
    UNKNOWN("The bank declined without a reason.");

    private final String message;

    FailureCode(String message) {
        this.message = message;
    }

    /** Whether the payer walked away, as opposed to anyone saying no. */
    public boolean isTimeout() {
        return this == OTP_TIMEOUT || this == QR_EXPIRED || this == SESSION_TIMEOUT;
    }

    /** Whether someone said no. Walking away is not that, nor is a rail's outage. */
    public boolean isDecline() {
        return !isTimeout() && this != RAIL_UNAVAILABLE;
    }

    /** A payer who is told that they look like a fraudster learns how to look less like one. */
    public FailureCode forPayer() {
        return this == FRAUD_REJECTED ? BANK_DECLINED : this;
    }

    /** For the merchant's developer, not for the payer. */
    public String message() {
        return message;
    }
}
