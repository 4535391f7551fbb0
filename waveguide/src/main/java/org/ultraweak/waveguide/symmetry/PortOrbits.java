package org.ultraweak.waveguide.symmetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.waveguide.symmetry.FieldClass.GroupElement;

/**
 * Sorts the modes of a port into classes, by their values on the orbits of a few points.
 *
 * <p>A mode lies wholly in one class, or, like cos mφ and sin mφ, with half of its power in each of
 * two. Such twins have the same projection but for a power of i, and give the class one mode.
 */
public final class PortOrbits {
  /** The points in all orbits together, unless that leaves too few orbits. */
  private static final int POINTS = 256;

  private static final int FEWEST_ORBITS = 8;

  /** How far the sampled figures of a computed mode may be from those of an exact one. */
  private static final double SLACK = 0.02;

  /** The same for the modes that do not propagate, which are computed roughly. */
  private static final double ROUGH_SLACK = 0.2;

  /**
   * The amplitude in a mode of a class that amplitude 1 in a mode of the whole port has.
   *
   * @param own the name of the first
   * @param whole the name of the second
   */
  public record ModeWeight(String own, String whole, Complex value) {}

  /** The values g u(g⁻¹p) for each g, with a row for each p and component. */
  private record OrbitValues(List<Matrix> byElement) {
    Matrix projected(List<GroupElement> elements) {
      Matrix mean = new Matrix(byElement.getFirst().rows(), byElement.getFirst().columns());
      for (int g = 0; g < elements.size(); g++) {
        mean.add(0, 0, elements.get(g).factor().divide(elements.size()), byElement.get(g));
      }
      return mean;
    }

    double meanSquare(int mode) {
      return byElement.stream().mapToDouble(m -> Math.pow(m.columnNorm(mode), 2)).sum()
          / byElement.size();
    }
  }

  private record OrbitKey(Isometry view, boolean forward) {}

  private final Modes modes;
  private final List<Variable> variables;
  private final List<Point> points;
  private final int rotations;
  private final Map<OrbitKey, OrbitValues> sampled = new HashMap<>();

  /**
   * For the classes of one group.
   *
   * @param points all over the open part of the section
   * @param rotations more than twice the highest azimuthal order of a mode
   */
  public PortOrbits(Modes modes, List<Variable> variables, List<Point> points, int rotations) {
    this.modes = modes;
    this.variables = variables;
    this.points = points;
    this.rotations = rotations;
  }

  /** The modes of a class, of which the propagating ones carry power 1 through its part. */
  public Modes modes(FieldClass fields) {
    if (modes.list().isEmpty()) {
      return modes;
    }
    int[] chosen = representatives(fields);
    double[] shares = shares(fields);
    double[] factors =
        IntStream.of(chosen)
            .mapToDouble(j -> Math.sqrt(fields.copies() / exact(shares[j])))
            .toArray();
    Modes own = modes.select(chosen);
    return new Modes(
        own.list(),
        fields.projected(own.forward(), variables, factors),
        fields.projected(own.backward(), variables, factors));
  }

  /**
   * How the propagating modes are made of those of a class, or of their images under an isometry.
   * What is no clean share is left out, so that the squares of a mode's weights do not add up to 1.
   */
  public List<ModeWeight> weights(FieldClass fields, Isometry view) {
    List<ModeWeight> weights = new ArrayList<>();
    if (modes.propagating().length == 0) {
      return weights;
    }
    double[] shares = shares(fields);
    Matrix[] own = {
      projected(fields, Isometry.IDENTITY, true), projected(fields, Isometry.IDENTITY, false)
    };
    Matrix[] seen = {projected(fields, view, true), projected(fields, view, false)};
    for (int first : representatives(fields)) {
      Mode mode = modes.list().get(first);
      if (mode.propagating() && Math.abs(shares[first] - exact(shares[first])) < SLACK) {
        for (int j : modes.propagating()) {
          Optional<Complex> ratio =
              degenerate(first, j)
                  ? powerOfI(own[0].column(first), seen[0].column(j))
                  : Optional.empty();
          if (ratio.isPresent()
              && ratio.equals(powerOfI(own[1].column(first), seen[1].column(j)))) {
            weights.add(
                new ModeWeight(
                    mode.name(),
                    modes.list().get(j).name(),
                    ratio.get().multiply(Math.sqrt(exact(shares[first])))));
          }
        }
      }
    }
    return weights;
  }

  /** The modes that have a share in a class, without the second of two twins. */
  private int[] representatives(FieldClass fields) {
    Matrix projected = projected(fields, Isometry.IDENTITY, true);
    double[] shares = shares(fields);
    List<Integer> chosen = new ArrayList<>();
    for (int j = 0; j < shares.length; j++) {
      int mode = j;
      if (shares[j] > 0.25
          && chosen.stream()
              .noneMatch(k ->
                  degenerate(k, mode) && parallel(projected.column(k), projected.column(mode)))) {
        chosen.add(j);
      }
    }
    return chosen.stream().mapToInt(j -> j).toArray();
  }

  /** The share of each mode's square that lies in a class. */
  private double[] shares(FieldClass fields) {
    Matrix projected = projected(fields, Isometry.IDENTITY, true);
    OrbitValues all = values(fields, new OrbitKey(Isometry.IDENTITY, true));
    return IntStream.range(0, modes.list().size())
        .mapToDouble(j -> Math.pow(projected.columnNorm(j), 2) / all.meanSquare(j))
        .toArray();
  }

  private Matrix projected(FieldClass fields, Isometry view, boolean forward) {
    return values(fields, new OrbitKey(view, forward)).projected(fields.elements(rotations));
  }

  private OrbitValues values(FieldClass fields, OrbitKey key) {
    return sampled.computeIfAbsent(
        key,
        _ -> {
          List<GroupElement> elements = fields.elements(rotations);
          int count = Math.max(FEWEST_ORBITS, POINTS / elements.size());
          List<Point> seeds =
              IntStream.range(0, count)
                  .mapToObj(k -> points.get((int) (Sampling.coordinate(k, 0) * points.size())))
                  .toList();
          Waves waves = key.forward ? modes.forward() : modes.backward();
          return new OrbitValues(
              elements.stream()
                  .map(g -> images(waves, g.motion().after(key.view), seeds))
                  .toList());
        });
  }

  private Matrix images(Waves waves, Isometry motion, List<Point> seeds) {
    Matrix turn = motion.on(variables, Complex.ONE);
    return Matrices.stacked(
        seeds.stream().map(p -> Matrices.product(turn, waves.at(motion.preimage(p)))).toList());
  }

  private boolean degenerate(int first, int second) {
    Mode a = modes.list().get(first);
    Mode b = modes.list().get(second);
    return a.propagating() == b.propagating()
        && a.wavenumber().subtract(b.wavenumber()).abs()
            <= (a.propagating() ? SLACK : ROUGH_SLACK) * a.wavenumber().abs();
  }

  private static boolean parallel(Vector a, Vector b) {
    return a.dot(b).abs() > (1 - SLACK) * Math.sqrt(a.normSquared() * b.normSquared());
  }

  /** The power of i by which one vector gives another, if there is one. */
  private static Optional<Complex> powerOfI(Vector from, Vector to) {
    return List.of(Complex.ONE, Complex.I, new Complex(-1), new Complex(0, -1)).stream()
        .filter(factor -> {
          Vector rest = from.times(factor.negate());
          rest.add(Complex.ONE, to);
          return rest.normSquared() < SLACK * SLACK * from.normSquared();
        })
        .findFirst();
  }

  /** The exact share, ½ or 1, that a sampled one stands for. */
  private static double exact(double share) {
    return share < 0.75 ? 0.5 : 1;
  }
}
