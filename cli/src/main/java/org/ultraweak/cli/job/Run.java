package org.ultraweak.cli.job;

import org.ultraweak.core.Progress;

/**
 * How a job is to run.
 *
 * @param report whether figures and files will be asked for, so that fields are worth keeping
 */
public record Run(int threads, Progress progress, boolean report) {}
