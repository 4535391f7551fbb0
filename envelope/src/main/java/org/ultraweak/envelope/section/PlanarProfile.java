package org.ultraweak.envelope.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.modes.PlanarNames;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.maxwell.Material;

/** A strip or a rib of rectangles, solved on the part of its box that its mirror planes leave. */
public final class PlanarProfile implements IndexProfile {
  private static final int FIRST_ORDER = 4;
  private static final double TOLERANCE = 1e-6;

  private final Fills fills;
  private final Exterior exterior;
  private final Tensor eps;
  private final OuterWall wall;
  private final boolean isotropic;
  private final PlanarCells cells;

  /** Whether x, and y, may be reversed. */
  private final boolean[] mirrored = new boolean[2];

  public PlanarProfile(Fills fills, Exterior exterior) {
    exterior.require(PlanarCells.SIDES);
    this.fills = fills;
    this.exterior = exterior;
    eps = fills.eps();
    isotropic = fills.isIsotropic();
    wall =
        new OuterWall(
            Mesh.of(Sections.rectangle(fills.lines(0), fills.lines(1)), 1), eps, exterior);
    for (int axis = 0; axis < 2; axis++) {
      mirrored[axis] =
          exterior.on(PlanarCells.side(axis, 0)) == exterior.on(PlanarCells.side(axis, 1))
              && exterior.absorberAt(PlanarCells.side(axis, 0))
                  == exterior.absorberAt(PlanarCells.side(axis, 1))
              && fills.isMirrored(axis);
    }
    cells = new PlanarCells(fills, exterior, mirrored);
  }

  public Fills fills() {
    return fills;
  }

  @Override
  public Coefficient index() {
    return eps().map(value -> value.sqrt());
  }

  @Override
  public Coefficient eps() {
    return isotropic
        ? eps.get(0, 0)
        : eps.get(0, 0).plus(eps.get(1, 1)).plus(eps.get(2, 2)).map(sum -> sum.divide(3));
  }

  /** The section's own tensor wherever ε is its own, and elsewhere an isotropic material. */
  @Override
  public Tensor permittivity(Coefficient given) {
    if (isotropic) {
      return Tensor.isotropic(3, given);
    }
    Coefficient own = eps();
    Coefficient kept =
        given.combine(own, (a, b) -> new Complex(a.subtract(b).abs() < 1e-13 * b.abs() ? 1 : 0));
    Coefficient replaced = given.combine(kept, (a, k) -> a.multiply(1 - k.getReal()));
    return Tensor.of(3, 3, (i, j) -> eps.get(i, j).times(kept)).plus(Tensor.isotropic(3, replaced));
  }

  @Override
  public Exterior exterior() {
    return exterior;
  }

  @Override
  public PlanarProfile with(Exterior other) {
    return new PlanarProfile(fills, other);
  }

  @Override
  public Absorber absorber() {
    double[] at = new double[4];
    Arrays.setAll(
        at,
        k ->
            (k % 2 * 2 - 1)
                * (exterior.absorberAt(PlanarCells.SIDES.get(k)) > 0
                    ? fills.half(k / 2)
                    : Double.MAX_VALUE));
    return new Absorber.Frame(at[0], at[1], at[2], at[3], exterior.absorber());
  }

  @Override
  public double cladding() {
    return exterior.cladding() > 0 ? exterior.cladding() : wall.highestIndex();
  }

  @Override
  public double cladding(double omega) {
    return exterior.cladding() > 0 ? exterior.cladding() : wall.cladding(omega);
  }

  @Override
  public double[] outerIndices(double omega) {
    return wall.indices(omega);
  }

  @Override
  public double contrast(double omega) {
    return cells.contrast(omega);
  }

  @Override
  public double wallShift(double omega, Mode mode) {
    return wall.shift(this, omega, mode).orElse(0.0);
  }

  @Override
  public Section cells(double omega) {
    return part(omega, Parity.ANY);
  }

  @Override
  public List<Parity> classes() {
    return Parity.QUARTERS.stream()
        .map(c ->
            new Parity(
                mirrored[1] ? c.onX() : Parity.Wall.NONE, mirrored[0] ? c.onY() : Parity.Wall.NONE))
        .distinct()
        .toList();
  }

  @Override
  public List<ClassProblem> problems(double omega, Symmetry kept, double tolerance) {
    return classes().stream()
        .map(c -> c.under(kept))
        .distinct()
        .map(c -> problem(omega, c, part(omega, c, tolerance), SectionOrders.of(FIRST_ORDER, 2), 1))
        .toList();
  }

  @Override
  public Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search) {
    return problem(finest, narrowest, part(finest, narrowest), orders, 1)
        .modes(omega, material(omega, eps()), search);
  }

  /** A taper changes the width alone, so the modes are those of a wider section. */
  @Override
  public Spectrum modes(
      double omega,
      double scale,
      Parity narrowest,
      double finest,
      SectionOrders orders,
      double tolerance) {
    Section part = part(finest, narrowest, tolerance > 0 ? tolerance : TOLERANCE);
    Coefficient.Motion narrower = p -> new Point(p.x() / scale, p.y(), p.z(), p.region());
    Coefficient.Motion wider = p -> new Point(p.x() * scale, p.y(), p.z(), p.region());
    Material own = material(omega, eps());
    Spectrum found =
        problem(finest, narrowest, part.scaled(scale, 1), orders, scale)
            .modes(
                omega,
                Material.anisotropic(own.eps().after(narrower), own.mu().after(narrower)),
                guided(omega, tolerance));
    Modes guided = ModeLists.filtered(found.modes(), Mode::propagating);
    return ModeLists.replaced(
        found,
        new Modes(guided.list(), guided.forward().after(wider), guided.backward().after(wider)));
  }

  @Override
  public Section part(double omega, Parity parity) {
    return part(omega, parity, TOLERANCE);
  }

  @Override
  public double copies(Parity parity) {
    return parity.copies();
  }

  @Override
  public Boundaries walls(Parity parity) {
    return exterior(parity).conditions();
  }

  @Override
  public int taperedAxes() {
    return 1;
  }

  @Override
  public double tolerance() {
    return TOLERANCE;
  }

  @Override
  public boolean fitsCells() {
    return false;
  }

  @Override
  public boolean hasMirrors() {
    return true;
  }

  @Override
  public Symmetry symmetry() {
    return (mirrored[0] ? Symmetry.QUARTER : Symmetry.HALF)
        .and(mirrored[1] ? Symmetry.QUARTER : Symmetry.UPRIGHT);
  }

  /** The walls of the part that a class is solved on. */
  private Exterior exterior(Parity parity) {
    Exterior all = Exterior.METAL;
    for (String name : PlanarCells.sides(parity)) {
      Parity.Wall kind =
          switch (name) {
            case PlanarCells.X_AXIS -> parity.onX();
            case PlanarCells.Y_AXIS -> parity.onY();
            default -> exterior.on(name);
          };
      all = all.withWall(name, kind);
    }
    return all;
  }

  private ClassProblem problem(
      double omega, Parity parity, Section part, SectionOrders orders, double scale) {
    double[] x =
        DoubleStream.of(cells.ends(omega, cladding(omega), 0, parity))
            .map(t -> t * scale)
            .toArray();
    return new ClassProblem(
        parity,
        part,
        orders,
        exterior(parity).magnetic(PlanarCells.sides(parity)),
        new PlanarNames(x, cells.ends(omega, cladding(omega), 1, parity), parity));
  }

  private Section part(double omega, Parity parity, double tolerance) {
    return cells.part(omega, cladding(omega), parity, tolerance, absorber());
  }
}
