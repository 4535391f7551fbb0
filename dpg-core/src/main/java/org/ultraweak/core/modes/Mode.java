package org.ultraweak.core.modes;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;

/**
 * A solution φ(x, y) e^{−ikz} of a uniform guide that travels or decays towards +z.
 *
 * @param name such as TE10 or P0
 * @param wavenumber k, whose imaginary part is negative if the mode decays
 * @param propagating whether it is a guided wave that carries power, and so counts in an S-matrix
 */
public record Mode(String name, Complex wavenumber, boolean propagating) implements Serializable {}
