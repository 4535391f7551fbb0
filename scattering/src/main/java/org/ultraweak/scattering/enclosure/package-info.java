/** The DPG solver in a transparent cylinder that rods and plates share. */
package org.ultraweak.scattering.enclosure;
