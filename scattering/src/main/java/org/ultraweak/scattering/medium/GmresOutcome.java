package org.ultraweak.scattering.medium;

/**
 * How an iteration ended.
 *
 * @param residual ‖b − Ax‖/‖b‖, recomputed from the final x
 * @param converged false if it stalled or ran out of iterations above the tolerance
 */
record GmresOutcome(int iterations, double residual, boolean converged) {}
