/** Reads meshes from Gmsh, and writes fields as VTU, S-parameters as Touchstone, and plots. */
package org.ultraweak.io;
