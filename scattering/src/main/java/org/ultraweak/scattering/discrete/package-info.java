/** What the DPG solvers of gratings and enclosures share. */
package org.ultraweak.scattering.discrete;
