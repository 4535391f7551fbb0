/** Curved triangles along a curve, graded at its corners. */
package org.ultraweak.scattering.meshing;
