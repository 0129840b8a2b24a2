package io.sarraf.rail;

/** Why an operation failed, in codes that all rails share. */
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

    /** Whether the payer did not finish in time, as opposed to a decline. */
    public boolean isTimeout() {
        return this == OTP_TIMEOUT || this == QR_EXPIRED || this == SESSION_TIMEOUT;
    }

    /** Whether the operation was declined. A payer's timeout and a rail's outage are not declines. */
    public boolean isDecline() {
        return !isTimeout() && this != RAIL_UNAVAILABLE;
    }

    /** Hides a fraud rejection from the payer, who could otherwise learn how to avoid the fraud rules. */
    public FailureCode forPayer() {
        return this == FRAUD_REJECTED ? BANK_DECLINED : this;
    }

    /** For the merchant's developer, not for the payer. */
    public String message() {
        return message;
    }
}
