package org.ultraweak.cli.job;

/**
 * The size of a job, known before anything large is allocated.
 *
 * @param bytes the peak memory, on and off the heap
 * @param keys the keys that set the size, such as "section.cells or method.order"
 */
public record Estimate(double unknowns, double bytes, String keys) {}
