package io.sarraf.merchant;

/** Requests a second, counted for each mode on each node. */
public record RateLimits(int writesPerSecond, int readsPerSecond) {
    public static final RateLimits DEFAULT = new RateLimits(100, 500);
}
