package org.ultraweak.envelope.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.section.Absorber;

/** A few quadrature points in each cell, at which the transverse E of modes is compared. */
final class ModeSamples {
  private static final int GAUSS = 4;

  private final List<Point> points = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  ModeSamples(Mesh mesh) {
    Outline.integrate(
        mesh,
        GAUSS,
        (point, weight) -> {
          points.add(point);
          weights.add(weight);
        });
  }

  /** A column for each mode, whose Euclidean products are those of L². */
  Matrix of(Waves modes) {
    return Matrices.stacked(
        IntStream.range(0, points.size())
            .mapToObj(q ->
                Matrices.scaled(
                    new Complex(Math.sqrt(weights.get(q))),
                    modes.at(points.get(q)).block(0, 2, 0, modes.count())))
            .toList());
  }

  /** The share of a column's square that lies in an absorber. */
  double share(Vector column, Absorber absorber) {
    return IntStream.range(0, points.size())
            .filter(q -> absorber.contains(points.get(q)))
            .mapToDouble(q -> column.slice(2 * q, 2 * q + 2).normSquared())
            .sum()
        / column.normSquared();
  }

  /** The share of one column's square that lies along another. */
  static double overlap(Vector a, Vector b) {
    return Math.pow(a.dot(b).abs(), 2) / (a.normSquared() * b.normSquared());
  }
}
