package org.ultraweak.core.modes;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;

/**
 * A solution φ(x, y) e^{−ikz} of a uniform guide that travels or decays towards +z.
 *
 * @param wavenumber k
 * @param propagating whether it is a guided wave that carries power, and so counts in an S-matrix
 */
public record Mode(String name, Complex wavenumber, boolean propagating) implements Serializable {}
