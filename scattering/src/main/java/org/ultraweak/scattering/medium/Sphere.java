package org.ultraweak.scattering.medium;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Workers;

/** Directions in space, for sensors and for integrals over the unit sphere. */
public final class Sphere {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Sphere() {}

  /**
   * Unit vectors on the Fibonacci spiral, which spreads them evenly so that each stands for the
   * same solid angle.
   */
  public static List<Vector3D> directions(int count) {
    return IntStream.range(0, count)
        .mapToObj(j -> direction(1 - (2 * j + 1.0) / count, j * GOLDEN_ANGLE))
        .toList();
  }

  /** Gauss times trapezoid rule, exact for spherical harmonics of degree below 2 {@code order}. */
  static double integral(int order, Workers workers, ToDoubleFunction<Vector3D> f) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(order);
    double step = Math.PI / order;
    double[] terms = new double[2 * order * order];
    workers.forEach(
        terms.length,
        j -> {
          int meridian = j / order;
          Vector3D direction = direction(rule.getPoint(j % order), meridian * step);
          terms[j] = step * rule.getWeight(j % order) * f.applyAsDouble(direction);
        });
    return Arrays.stream(terms).sum();
  }

  private static Vector3D direction(double z, double azimuth) {
    double r = Math.sqrt(1 - z * z);
    return new Vector3D(r * Math.cos(azimuth), r * Math.sin(azimuth), z);
  }
}
