/**
 * The benchmarks of {@code sarraf bench}, which measure a real server process over HTTP. Start with
 * {@link BenchCommand}.
 */
package io.sarraf.app.bench;
