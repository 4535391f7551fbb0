/** What scatters: profiles, prisms and solids. */
package org.ultraweak.scattering.shape;
