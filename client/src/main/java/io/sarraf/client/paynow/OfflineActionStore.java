package io.sarraf.client.paynow;

import java.util.List;

/** Keeps unfinished actions, at most one for each order. It is called from several threads. */
public interface OfflineActionStore {
    /** Replaces whatever was kept for the same order. It must be durable by the time this returns. */
    void put(QueuedAction action);

    void remove(String orderId);

    /** Oldest first. */
    List<QueuedAction> list();
}
