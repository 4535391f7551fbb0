/** Bessel functions and periodic Green's functions. */
package org.ultraweak.scattering.special;
