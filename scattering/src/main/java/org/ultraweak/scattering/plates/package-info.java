/** Parallel metal plates: their Green's function, and scattering by an obstacle between them. */
package org.ultraweak.scattering.plates;
