package org.ultraweak.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/**
 * Finds where a coefficient amplifies, which often means that it was written for the other time
 * factor. Under e^{+iωt} a term iωMu is passive if (Mᴴ − M)/2i is positive semidefinite.
 */
public final class Gain {
  private static final Point ORIGIN = new Point(0, 0, 0);

  private Gain() {}

  /** For a permittivity, a permeability or a refractive index. */
  public static Optional<Warning> of(Tensor m, Sampling sampling) {
    return place(m, sampling).map(Gain::positive);
  }

  /** The same for a constant, which needs no points; empty for any other tensor. */
  public static Optional<Warning> ofConstant(Tensor m) {
    return m.dependence() == Dependence.CONSTANT && amplifies(m).test(ORIGIN)
        ? Optional.of(positive(""))
        : Optional.empty();
  }

  /** For a coefficient whose reciprocal stands in the equations, so that the signs are swapped. */
  public static Optional<Warning> ofReciprocal(Tensor a, Sampling sampling) {
    return place(a.adjoint(), sampling)
        .map(place ->
            Warning.of(
                "gain",
                "a negative imaginary part means gain%s, since the time factor is exp(+i omega t).",
                "For loss, change its sign, as in \"1 + 0.01*i\".",
                place));
  }

  /** For M = [[a, b], [c, d]], if it amplifies although a and d do not. */
  public static Optional<Warning> ofCoupling(
      Tensor a, Tensor b, Tensor c, Tensor d, Sampling sampling) {
    int n = a.rows();
    List<Tensor> blocks = List.of(a, b, c, d);
    Tensor m = Tensor.of(2 * n, 2 * n, (i, j) -> blocks.get(i / n * 2 + j / n).get(i % n, j % n));
    return place(m, sampling)
        .filter(place -> place(a, sampling).isEmpty() && place(d, sampling).isEmpty())
        .map(place ->
            Warning.of(
                "gain",
                "this coupling outweighs the losses, which means gain%s.",
                "A lossless one is the conjugate transpose of its partner.",
                place));
  }

  private static Warning positive(String place) {
    return Warning.of(
        "gain",
        "a positive imaginary part means gain%s, since the time factor is exp(+i omega t).",
        "For loss, change its sign, as in \"2.2 - 0.66*i\".",
        place);
  }

  /** The first point with gain in words, or no words for a constant. */
  private static Optional<String> place(Tensor m, Sampling sampling) {
    Dependence dependence = m.dependence();
    if (dependence == Dependence.CONSTANT) {
      return amplifies(m).test(ORIGIN) ? Optional.of("") : Optional.empty();
    }
    return sampling
        .points(dependence)
        .filter(amplifies(m))
        .findFirst()
        .map(p -> " at " + Sampling.place(p, dependence));
  }

  private static Predicate<Point> amplifies(Tensor m) {
    int n = m.rows();
    if (IntStream.range(0, n * n).anyMatch(k -> k % (n + 1) != 0 && !m.entries().get(k).isZero())) {
      return p -> !isPassive(m.entries().stream().map(c -> c.at(p)).toList(), n);
    }
    return m.entries().stream()
        .filter(c -> !c.isZero())
        .distinct()
        .<Predicate<Point>>map(c -> p -> amplifies(c.at(p)))
        .reduce(Predicate::or)
        .orElse(p -> false);
  }

  private static boolean amplifies(Complex value) {
    return value.getImaginary() > 1e-14 * Math.abs(value.getReal());
  }

  /** Eliminates in (Mᴴ − M)/2i, shifted to allow for rounding, and looks for a negative pivot. */
  private static boolean isPassive(List<Complex> m, int n) {
    double shift = 1e-13 * m.stream().mapToDouble(Complex::abs).sum() + Double.MIN_NORMAL;
    double[][] re = new double[n][n];
    double[][] im = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        re[i][j] = -(m.get(i * n + j).getImaginary() + m.get(j * n + i).getImaginary()) / 2;
        im[i][j] = (m.get(i * n + j).getReal() - m.get(j * n + i).getReal()) / 2;
      }
    }
    for (int k = 0; k < n; k++) {
      double pivot = re[k][k] + shift;
      if (pivot <= 0) {
        return false;
      }
      for (int i = k + 1; i < n; i++) {
        for (int j = k + 1; j < n; j++) {
          re[i][j] -= (re[i][k] * re[k][j] - im[i][k] * im[k][j]) / pivot;
          im[i][j] -= (re[i][k] * im[k][j] + im[i][k] * re[k][j]) / pivot;
        }
      }
    }
    return true;
  }
}
