/** How well a grating or an obstacle is solved, and what that costs. */
package org.ultraweak.scattering.accuracy;
