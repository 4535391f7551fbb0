package org.ultraweak.cli.job;

import java.util.function.Function;

/** A computation whose input has been read and checked, and whose size is known. */
public record Job(Estimate estimate, Function<RunOptions, Result> work) {}
