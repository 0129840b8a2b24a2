package io.sarraf.vault;

/** As much of a card as may be stored in the clear and shown. */
public record CardSummary(CardBrand brand, String first6, String last4, int expMonth, int expYear) {}
