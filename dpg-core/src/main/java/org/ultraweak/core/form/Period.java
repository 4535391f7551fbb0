package org.ultraweak.core.form;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;

/** Two boundaries that a translation carries onto each other, with u(to) = phase · u(from). */
public record Period(String from, String to, Complex phase) implements Serializable {}
