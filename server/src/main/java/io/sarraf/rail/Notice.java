package io.sarraf.rail;

/** Something that a rail has told us unasked, once its signature has been checked. */
public sealed interface Notice {
    /** There is news of this operation's payment. The notice is not believed: the rail is asked. */
    record News(String operationId) implements Notice {}
}
