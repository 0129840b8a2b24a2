package io.sarraf.platform.jobs;

import java.util.List;
import java.util.Set;

/** Rows that come due. A lease only spares other nodes the effort: running an item twice must be harmless. */
public interface DueWork<T> {
    /** The lanes with due work, leaving out the named ones. */
    List<Lane> dueLanes(Set<String> except);

    /** Pushes back the due time of up to {@code most} items, so that they come due again if this node dies. */
    List<T> lease(Lane lane, int most);

    void run(T item);
}
