package io.sarraf.client.paynow;

import java.util.List;
import java.util.Optional;

/** Keeps unfinished actions, at most one for each order. It is called from several threads. */
public interface OfflineActionStore {
    /** Replaces whatever was kept for the same order. It must be durable by the time this returns. */
    void put(QueuedAction action);

    /** A record that cannot be read must throw, since it may be that of a code that has paid. */
    Optional<QueuedAction> find(String orderId);

    void remove(String orderId);

    /** Oldest first. */
    List<QueuedAction> list();
}
