package org.ultraweak.waveguide.symmetry;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;

/**
 * The fields with u(p) = χ(g) g u(g⁻¹p) for each g of a group of isometries, where χ is a character
 * of the group. A symmetric guide couples no two classes, and a part of the section determines a
 * field of the class.
 */
public sealed interface FieldClass extends Serializable {
  /**
   * One g with its factor χ(g).
   *
   * @param motion g
   * @param factor χ(g)
   */
  record GroupElement(Isometry motion, Complex factor) implements Serializable {
    /** The matrix χ(g) g on the components of some variables. */
    public Matrix on(List<Variable> variables) {
      return motion.on(variables, factor);
    }

    /** This one, and then an isometry. */
    public GroupElement then(Isometry other) {
      return new GroupElement(other.after(motion), factor);
    }
  }

  /** How many images of the part make up the section. */
  int copies();

  /** The element that carries a point of the part to a given point. */
  GroupElement reaching(Point point);

  /** The elements of the group; of all rotations, so many equally spaced ones. */
  List<GroupElement> elements(int rotations);

  /** Enough elements for their mean to remove what a computed mode has of other classes. */
  List<GroupElement> averaged();

  /**
   * The share of some waves that belongs to this class, which is the mean of χ(g) g u(g⁻¹p).
   *
   * @param factors one for each wave
   */
  default Waves projected(Waves waves, List<Variable> variables, double[] factors) {
    List<GroupElement> elements = averaged();
    return new Waves(
        waves.count(),
        point -> {
          List<Matrix> images =
              elements.stream()
                  .map(g -> Matrices.product(g.on(variables), waves.at(g.motion.preimage(point))))
                  .toList();
          Matrix sum = images.stream().reduce((a, b) -> Matrices.sum(a, Complex.ONE, b)).get();
          return Matrices.of(
              sum.rows(),
              factors.length,
              j -> sum.column(j).times(new Complex(factors[j] / elements.size())));
        });
  }

  /**
   * The fields whose cylindrical components go as e^{−imφ}. The part is a wedge that starts at the
   * x axis.
   *
   * @param order m
   */
  record Azimuthal(int order) implements FieldClass {
    /** A thinner wedge would save nothing, and its slender cells lose digits. */
    private static final int FEWEST_WEDGES = 16;

    /** A wedge spans at most an eighth of the period in φ. */
    private static final int WEDGES_IN_A_PERIOD = 8;

    private static final int FEWEST_AVERAGED = 9;

    @Override
    public int copies() {
      return Math.max(FEWEST_WEDGES, WEDGES_IN_A_PERIOD * Math.abs(order));
    }

    /** That of the wedge, in radians. */
    public double angle() {
      return 2 * Math.PI / copies();
    }

    /** The rotation by an angle. */
    public GroupElement turn(double angle) {
      return new GroupElement(Isometry.rotation(angle), new Complex(0, -order * angle).exp());
    }

    @Override
    public GroupElement reaching(Point point) {
      // The middle of the wedge is its most accurate ray, and any rotation is a symmetry.
      return turn(Math.atan2(point.y(), point.x()) - angle() / 2);
    }

    @Override
    public List<GroupElement> elements(int rotations) {
      return IntStream.range(0, rotations)
          .mapToObj(k -> turn(2 * Math.PI * k / rotations))
          .toList();
    }

    /** The mean of n rotations keeps the orders m + kn, among which −m must not be. */
    @Override
    public List<GroupElement> averaged() {
      int count = FEWEST_AVERAGED;
      while (order != 0 && order % count == 0) {
        count += 2;
      }
      return elements(count);
    }
  }

  /**
   * A plane of symmetry, and what it does to the fields of a class.
   *
   * @param axis x (0) or y (1), which is normal to the plane
   * @param even whether tangential E, or the pressure, is the same on both sides
   */
  record MirrorPlane(int axis, double centre, boolean even) implements Serializable {
    /** Whether a point lies on the side that is not solved. */
    public boolean hides(Point point) {
      return (axis == 0 ? point.x() : point.y()) > centre;
    }

    private GroupElement reflect(GroupElement g) {
      return new GroupElement(
          Isometry.mirror(axis, centre).after(g.motion), even ? g.factor : g.factor.negate());
    }
  }

  /** The fields that are even or odd about one or two planes. The part lies below them. */
  record Mirrored(List<MirrorPlane> planes) implements FieldClass {
    private static final GroupElement UNIT = new GroupElement(Isometry.IDENTITY, Complex.ONE);

    @Override
    public int copies() {
      return 1 << planes.size();
    }

    @Override
    public GroupElement reaching(Point point) {
      GroupElement g = UNIT;
      for (MirrorPlane plane : planes) {
        g = plane.hides(point) ? plane.reflect(g) : g;
      }
      return g;
    }

    @Override
    public List<GroupElement> elements(int rotations) {
      return averaged();
    }

    @Override
    public List<GroupElement> averaged() {
      List<GroupElement> all = new ArrayList<>(List.of(UNIT));
      planes.forEach(plane -> all.addAll(all.stream().map(plane::reflect).toList()));
      return List.copyOf(all);
    }
  }
}
