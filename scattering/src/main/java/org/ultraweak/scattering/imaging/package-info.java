/**
 * Locates scatterers by orthogonality sampling, after D.-L. Nguyen, Inverse Problems 35 (2019)
 * 124001, sections 6 and 7. Start at {@link org.ultraweak.scattering.imaging.Indicator}.
 */
package org.ultraweak.scattering.imaging;
