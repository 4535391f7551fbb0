/**
 * Scattering from a bounded bi-anisotropic medium in vacuum, after D.-L. Nguyen, Inverse Problems
 * 35 (2019) 124001, section 5. Start at {@link org.ultraweak.scattering.medium.MediumSolver}.
 *
 * <p>The time factor is e^{iωt}, and ω is the free-space wavenumber. Complex arrays hold real and
 * imaginary parts in turn.
 */
package org.ultraweak.scattering.medium;
