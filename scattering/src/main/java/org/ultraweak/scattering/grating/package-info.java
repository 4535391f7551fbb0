/**
 * Conical diffraction by an impedance grating. Start at {@link
 * org.ultraweak.scattering.grating.GratingSolver}.
 */
package org.ultraweak.scattering.grating;
