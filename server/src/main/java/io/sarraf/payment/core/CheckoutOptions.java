package io.sarraf.payment.core;

import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.platform.Json;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the payer goes through a payment, and where they are sent afterwards.
 *
 * @param errorUrl for a payment that failed or expired; null to use the {@code cancelUrl}
 * @param authenticate whether the merchant demands 3-D Secure, whatever the fraud rules say
 * @param linkId the payment link that created the payment
 * @param api the compatible API that created it, whose webhooks and return query it uses; null for the native API
 * @param memo the fields that this API must echo and the core does not use: a JSON object, as text
 * @param destination the merchant's account that a bank payment goes to; null for the default account
 * @param payerAlias filled in for the payer, who may change it
 */
@WithBuilder
public record CheckoutOptions(
        Start start,
        @Nullable URI returnUrl,
        @Nullable URI cancelUrl,
        @Nullable URI errorUrl,
        boolean authenticate,
        @Nullable Language language,
        @Nullable String linkId,
        @Nullable String api,
        @Nullable String memo,
        MerchantAccounts.@Nullable BankAccount destination,
        @Nullable String payerAlias) {

    /** Who starts an attempt. */
    public enum Start {
        /** The merchant gave the method, and there is one attempt. */
        MERCHANT,
        /** The payer chooses at checkout, and may try again after a decline. */
        CHECKOUT,
        /** The merchant asked for an account payment. Only the payer may name the account. */
        ACCOUNT_PAGE,
        /** The merchant's own front end passes on the payer's choice and steps. A decline ends it. */
        RELAYED
    }

    /** The stored fields of this compatible API. Empty for a payment that came through another API. */
    public <T extends Record> Optional<T> memoOf(String compatibleApi, Class<T> type) {
        return Optional.ofNullable(memo)
                .filter(json -> compatibleApi.equals(api))
                .map(json -> Json.load(json, type));
    }

    /** Where the payer of a decided payment goes. */
    public @Nullable URI returnUrlFor(PaymentStatus status) {
        Stream<@Nullable URI> choices = status.isPaid()
                ? Stream.of(returnUrl)
                : status == PaymentStatus.CANCELED
                        ? Stream.of(cancelUrl, errorUrl, returnUrl)
                        : Stream.of(errorUrl, cancelUrl, returnUrl);
        return choices.filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** The merchant's pages that the payer may be sent to. */
    public List<URI> returnUrls() {
        return Stream.of(returnUrl, cancelUrl, errorUrl)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The status of a payment that has no active attempt and waits for the payer to start one. */
    PaymentStatus idleStatus() {
        return start == Start.ACCOUNT_PAGE ? PaymentStatus.REQUIRES_ACTION : PaymentStatus.PENDING;
    }

    boolean mayRetryAfter(Failure failure) {
        return start == Start.CHECKOUT || (start != Start.MERCHANT && failure.code() == FailureCode.INVALID_ACCOUNT);
    }
}
