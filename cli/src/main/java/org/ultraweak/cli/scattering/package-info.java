/** Reads the cases of gratings, plates, cylinders and media, and reports their results. */
package org.ultraweak.cli.scattering;
