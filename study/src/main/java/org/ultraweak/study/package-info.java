/**
 * Runs any function of parameters over a grid, and makes tables, fits and plots of its results.
 * Start with {@link org.ultraweak.study.Study}, or for a frequency sweep with {@link
 * org.ultraweak.study.Sweep#of}.
 */
package org.ultraweak.study;
