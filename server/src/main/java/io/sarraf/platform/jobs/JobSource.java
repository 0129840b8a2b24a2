package io.sarraf.platform.jobs;

import java.util.List;
import java.util.Set;

/**
 * A source of jobs that come due. A lease only saves other nodes the effort: running an item twice must be harmless.
 */
public interface JobSource<T> {
    /** The queues with due work, except the named ones. */
    List<JobQueue> dueQueues(Set<String> except);

    /** Postpones the due time of up to {@code max} items, so that they come due again if this node dies. */
    List<T> lease(JobQueue queue, int max);

    void run(T item);
}
