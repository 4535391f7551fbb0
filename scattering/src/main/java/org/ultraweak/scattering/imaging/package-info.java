/**
 * Locates scatterers from their fields. {@link
 * org.ultraweak.scattering.imaging.OrthogonalitySampling} does so in unbounded vacuum and {@link
 * org.ultraweak.scattering.imaging.PlateSampling} between plates; both give an {@link
 * org.ultraweak.scattering.imaging.Image}.
 */
package org.ultraweak.scattering.imaging;
