package io.sarraf.platform.jobs;

import java.util.List;
import java.util.Set;

/** Rows that come due. A lease only spares other nodes the effort: running an item twice must be harmless. */
public interface JobSource<T> {
    /** The lanes with due work, leaving out the named ones. */
    List<JobQueue> dueQueues(Set<String> except);

    /** Pushes back the due time of up to {@code most} items, so that they come due again if this node dies. */
    List<T> lease(JobQueue queue, int max);

    void run(T item);
}
