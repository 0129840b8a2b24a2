package io.sarraf.ledger;

import java.math.BigInteger;

/**
 * @param amount captures less refunds and fees
 * @param payable the part that the operator holds, less pending refunds; negative when the merchant owes the operator
 */
public record Balance(String currency, BigInteger amount, BigInteger payable) {}
