/** The classes of fields that a guide's rotations or mirrors keep apart, and their modes. */
package org.ultraweak.waveguide.symmetry;
