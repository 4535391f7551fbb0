package org.ultraweak.waveguide.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;

/**
 * How fast a guide's coefficients vary between two z, from their values on lines along the guide.
 *
 * @param lines each coefficient at a fixed point of the section, as a function of z
 */
public record AxialVariation(List<DoubleFunction<Complex>> lines, double from, double to) {
  /** The samples on each line that show what a formula does, unless it has narrow features. */
  public static final int SAMPLES = 2003;

  private static final int LINES = 12;

  /** A ripple does not count if it cannot scatter this amplitude, even when phase-matched. */
  private static final double FAINT = 1e-4;

  /** The share of the probes that is set aside, since a jump may lie in them. */
  private static final double OUTLIERS = 0.02;

  /** The largest qh at which differences of step h are trusted. Noise and jumps give over 2. */
  private static final double RESOLVED = 1.3;

  private static final double ROUNDING = 1e-14;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int[] FOURTH = {0, 1, -4, 6, -4, 1, 0};
  private static final int[] SIXTH = {1, -6, 15, -20, 15, -6, 1};

  /** A line that is not constant, with its largest value, its range and its total variation. */
  private record Survey(DoubleFunction<Complex> line, double size, double range, double total) {}

  /** The fourth and the sixth difference at one place, relative to the size of the coefficient. */
  private record Differences(double fourth, double sixth) {}

  /** Of those coefficients that depend on z, on lines through some of the points of a section. */
  public static AxialVariation of(
      List<Coefficient> coefficients, List<Point> across, double from, double to) {
    List<DoubleFunction<Complex>> lines = new ArrayList<>();
    for (Coefficient c : coefficients.stream().filter(c -> c.variesAlong(2)).distinct().toList()) {
      List<DoubleFunction<Complex>> all =
          across.stream().<DoubleFunction<Complex>>map(p -> z -> finite(c.at(p.atZ(z)))).toList();
      // A few z find a small region that varies, but may miss a short stretch that does.
      List<DoubleFunction<Complex>> varying =
          all.stream().filter(line -> survey(line, from, to, 4).range > 0).toList();
      Stream.concat(some(varying), some(all)).distinct().forEach(lines::add);
    }
    return new AxialVariation(lines, from, to);
  }

  /** The same with a real function of z besides, such as the factor of a taper. */
  public AxialVariation and(DoubleUnaryOperator function) {
    List<DoubleFunction<Complex>> more = new ArrayList<>(lines);
    more.add(z -> new Complex(function.applyAsDouble(z)));
    return new AxialVariation(more, from, to);
  }

  /**
   * The highest wavenumber q in the coefficients, in radians per length. It is right for a ripple
   * that is apodised, chirped, or faint beside a slow change. A wave of wavenumber k feeds those at
   * k ± q, so layers that follow q follow all that is phase-matched to it.
   *
   * @param wavenumber of the light, which tells how faint a ripple may be ignored
   * @param samples on each line, up to {@link #SAMPLES}
   */
  public double rate(double wavenumber, int samples) {
    List<Survey> varying =
        lines.stream()
            .map(line -> survey(line, from, to, samples))
            .filter(survey -> survey.range > ROUNDING * survey.size)
            .toList();
    if (varying.isEmpty()) {
      return 0;
    }
    double faint = FAINT / Math.max(1, wavenumber * (to - from));
    return Math.max(byTotalVariation(varying, faint), byDifferences(varying, faint, samples / 8));
  }

  /**
   * About the amplitude that jumps and kinks reflect of a wave of wavenumber k, if k changes by the
   * same share as the coefficients. The guide counts as uniform beyond both ends. A change of slope
   * by s reflects s/4k.
   */
  public double reflection(double wavenumber) {
    int steps = (int) Math.max(SIXTH.length, Math.min(SAMPLES, wavenumber * (to - from)));
    double step = (to - from) / steps;
    double worst = 0;
    for (DoubleFunction<Complex> line : lines) {
      Complex[] values = values(line, from, step, steps + 1);
      double ends =
          values[1].subtract(values[0]).abs() + values[steps].subtract(values[steps - 1]).abs();
      double inside =
          IntStream.rangeClosed(0, values.length - SIXTH.length)
              .mapToDouble(first -> difference(SIXTH, values, first))
              .max()
              .orElse(0);
      double size = Stream.of(values).mapToDouble(Complex::abs).max().orElseThrow();
      worst = Math.max(worst, size == 0 ? 0 : (ends / (4 * wavenumber * step) + inside) / size);
    }
    return worst;
  }

  /** Counts how often a line crosses its range, which serves for ramps and steps too. */
  private double byTotalVariation(List<Survey> varying, double faint) {
    double range = varying.stream().mapToDouble(s -> s.range / s.size).max().orElseThrow();
    double total = varying.stream().mapToDouble(s -> s.total / s.size).max().orElseThrow();
    return range < faint ? 0 : Math.PI * (total / range - 0.5) / (to - from);
  }

  /**
   * For a sine, the sixth difference of step h is (2 sin(qh/2))² times the fourth, and of several
   * sines the fastest one prevails as h falls. So h falls until nothing that counts is left. A step
   * that aliases gives too low a q, which does no harm, or seems to leave nothing, so two must.
   */
  private double byDifferences(List<Survey> varying, double faint, int probes) {
    double rate = 0;
    int quiet = 0;
    for (double step = (to - from) / (6 + GOLDEN);
        quiet < 2 && step > ROUNDING * to;
        step *= GOLDEN) {
      double h = step;
      List<Differences> kept =
          IntStream.range(0, probes)
              .mapToObj(k -> probe(varying.get(k % varying.size()), (k + 1) * GOLDEN % 1, h))
              .sorted(Comparator.comparingDouble(Differences::sixth))
              .limit((long) ((1 - OUTLIERS) * probes))
              .toList();
      double fourth = Math.sqrt(kept.stream().mapToDouble(d -> d.fourth * d.fourth).sum() / probes);
      double sixth = Math.sqrt(kept.stream().mapToDouble(d -> d.sixth * d.sixth).sum() / probes);
      quiet = sixth > faint ? 0 : quiet + 1;
      double angle = 2 * Math.asin(Math.min(1, Math.sqrt(sixth / fourth) / 2));
      if (quiet == 0 && angle < RESOLVED) {
        rate = Math.max(rate, angle / h);
      }
    }
    return rate;
  }

  /** At a share of the length. What the rounding of z and of the values can make counts as 0. */
  private Differences probe(Survey survey, double share, double step) {
    Complex[] values =
        values(survey.line, from + share * (to - from - 6 * step), step, SIXTH.length);
    double slope = values[6].subtract(values[0]).abs() / (6 * step);
    double noise = 10 * ROUNDING * (survey.size + slope * to);
    double sixth = difference(SIXTH, values, 0);
    return new Differences(
        difference(FOURTH, values, 0) / survey.size, sixth > noise ? sixth / survey.size : 0);
  }

  /** Uneven steps keep a short period from passing for a long one. */
  private static Survey survey(DoubleFunction<Complex> line, double from, double to, int samples) {
    Complex[] values = new Complex[samples];
    Arrays.setAll(
        values, k -> line.apply(from + (to - from) * (k + k * (double) k * GOLDEN % 1) / samples));
    var re = Stream.of(values).mapToDouble(Complex::getReal).summaryStatistics();
    var im = Stream.of(values).mapToDouble(Complex::getImaginary).summaryStatistics();
    return new Survey(
        line,
        Stream.of(values).mapToDouble(Complex::abs).max().orElseThrow(),
        Math.hypot(re.getMax() - re.getMin(), im.getMax() - im.getMin()),
        IntStream.range(1, samples)
            .mapToDouble(k -> values[k].subtract(values[k - 1]).abs())
            .sum());
  }

  private static Complex[] values(
      DoubleFunction<Complex> line, double first, double step, int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> line.apply(first + k * step))
        .toArray(Complex[]::new);
  }

  private static double difference(int[] weights, Complex[] values, int first) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < weights.length; k++) {
      re += weights[k] * values[first + k].getReal();
      im += weights[k] * values[first + k].getImaginary();
    }
    return Math.hypot(re, im);
  }

  private static <T> Stream<T> some(List<T> all) {
    int count = Math.min(LINES, all.size());
    return IntStream.range(0, count)
        .mapToObj(k -> all.get((int) ((k + (k + 1) * GOLDEN % 1) * all.size() / count)));
  }

  /** The solver reports a value that is not finite, with its place. */
  private static Complex finite(Complex value) {
    return value.isNaN() || value.isInfinite() ? Complex.ZERO : value;
  }
}
