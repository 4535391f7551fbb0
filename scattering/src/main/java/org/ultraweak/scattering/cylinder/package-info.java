/** The Calderón operator outside an infinite cylinder, and scattering by rods. */
package org.ultraweak.scattering.cylinder;
