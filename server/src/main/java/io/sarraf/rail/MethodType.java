package io.sarraf.rail;

/** The ways to pay. */
public enum MethodType {
    CARD
}
