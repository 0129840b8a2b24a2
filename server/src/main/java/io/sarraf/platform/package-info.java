/**
 * Building blocks with no payment rules, which every other server package may use. This package has ids, JSON and
 * paging. For storage, start with {@code db.Database}.
 */
package io.sarraf.platform;
