package org.ultraweak.envelope.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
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
  private static final List<String> SIDES = List.of("left", "right", "bottom", "top");
  private static final String X_AXIS = "x axis";
  private static final String Y_AXIS = "y axis";
  private static final int FIRST_ORDER = 4;
  private static final double TOLERANCE = 1e-6;

  /** A cell at an interface spans at most so many of the shortest decay lengths. */
  private static final double DECAY = 2.5;

  private static final int MOST_LINES = 400;

  private final Fills fills;
  private final Exterior exterior;
  private final Tensor eps;
  private final OuterWall wall;
  private final boolean isotropic;

  /** Whether x, and y, may be reversed. */
  private final boolean[] mirrored = new boolean[2];

  public PlanarProfile(Fills fills, Exterior exterior) {
    exterior.require(SIDES);
    this.fills = fills;
    this.exterior = exterior;
    eps = fills.eps();
    isotropic = fills.isIsotropic();
    wall =
        new OuterWall(
            Mesh.of(Sections.rectangle(fills.lines(0), fills.lines(1)), 1), eps, exterior);
    for (int axis = 0; axis < 2; axis++) {
      mirrored[axis] =
          exterior.on(side(axis, 0)) == exterior.on(side(axis, 1))
              && exterior.absorberAt(side(axis, 0)) == exterior.absorberAt(side(axis, 1))
              && fills.isMirrored(axis);
    }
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
                * (exterior.absorberAt(SIDES.get(k)) > 0 ? fills.half(k / 2) : Double.MAX_VALUE));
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
    DoubleSummaryStatistics all = indices(0, -fills.half(0), fills.half(0));
    return Math.max(aperture(omega, all.getMax(), all.getMin()), 0.5 / fills.half(0));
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
    Section cells = part(finest, narrowest, tolerance > 0 ? tolerance : TOLERANCE);
    Coefficient.Motion narrower = p -> new Point(p.x() / scale, p.y(), p.z(), p.region());
    Coefficient.Motion wider = p -> new Point(p.x() * scale, p.y(), p.z(), p.region());
    Material own = material(omega, eps());
    Spectrum found =
        problem(finest, narrowest, cells.scaled(scale, 1), orders, scale)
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

  private static String side(int axis, int end) {
    return SIDES.get(2 * axis + end);
  }

  private static boolean isHalved(Parity parity, int axis) {
    return (axis == 0 ? parity.onY() : parity.onX()) != Parity.Wall.NONE;
  }

  private static double aperture(double omega, double high, double low) {
    return omega * Math.sqrt(Math.max(0, high * high - low * low));
  }

  private static List<String> sides(Parity parity) {
    return List.of(
        isHalved(parity, 0) ? Y_AXIS : side(0, 0),
        side(0, 1),
        isHalved(parity, 1) ? X_AXIS : side(1, 0),
        side(1, 1));
  }

  /** The walls of the part that a class is solved on. */
  private Exterior exterior(Parity parity) {
    Exterior all = Exterior.METAL;
    for (String name : sides(parity)) {
      Parity.Wall kind =
          switch (name) {
            case X_AXIS -> parity.onX();
            case Y_AXIS -> parity.onY();
            default -> exterior.on(name);
          };
      all = all.withWall(name, kind);
    }
    return all;
  }

  private ClassProblem problem(
      double omega, Parity parity, Section cells, SectionOrders orders, double scale) {
    double[] x = DoubleStream.of(ends(omega, 0, parity)).map(t -> t * scale).toArray();
    return new ClassProblem(
        parity,
        cells,
        orders,
        exterior(parity).magnetic(sides(parity)),
        new PlanarNames(x, ends(omega, 1, parity), parity));
  }

  private Section part(double omega, Parity parity, double tolerance) {
    Absorber absorber = absorber();
    return PlanarGrid.of(
        withAbsorber(ends(omega, 0, parity), 0, parity),
        withAbsorber(ends(omega, 1, parity), 1, parity),
        point -> levels(fills.cornerStrength(point), tolerance),
        sides(parity),
        point -> absorber.contains(point) ? Absorber.REGION : fills.region(point));
  }

  /**
   * Without grading, a corner of strength c leaves an error of n_eff of about 3e-4 c². Each level
   * lowers it by RATIO^2λ, where the field is like r^(λ − 1) and λ falls from 1 to ⅔ with c.
   */
  private static int levels(double strength, double tolerance) {
    double exponent = 2 / Math.PI * Math.acos(strength / 2);
    double gain = Math.log(tolerance / (3e-4 * strength * strength));
    return strength == 0
        ? 0
        : (int) Math.clamp(Math.ceil(gain / (2 * exponent * Math.log(PlanarGrid.RATIO))), 0, 6);
  }

  private double[] lines(int axis) {
    return mirrored[axis] ? fills.mirroredLines(axis) : fills.lines(axis);
  }

  /** The ends of the cells within the box. */
  private double[] ends(double omega, int axis, Parity parity) {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new BadInputException("modes need a positive frequency, not " + omega);
    }
    double[] lines = lines(axis);
    double first = firstWidth(omega);
    double cladding = cladding(omega);
    DoubleSummaryStatistics all = indices(0, -fills.half(0), fills.half(0));
    // Where nothing can be guided, the modes of interest leak, and may lie far below the cladding.
    double lowest = all.getMax() > cladding + 1e-9 ? cladding : all.getMin();
    List<Double> ends = new ArrayList<>(List.of(lines[0]));
    for (int k = 0; k + 1 < lines.length; k++) {
      double rate = aperture(omega, indices(axis, lines[k], lines[k + 1]).getMax(), lowest);
      if (rate * (lines[k + 1] - lines[k]) / Absorber.CELL_PHASE + ends.size() > MOST_LINES) {
        throw new BadInputException(
            "the section is hundreds of transverse wavelengths wide; check the wavelength and the unit of length");
      }
      boolean[] interfaces = {isInterface(axis, lines, k), isInterface(axis, lines, k + 1)};
      ends.addAll(
          PlanarGrid.divided(
              lines[k], lines[k + 1], interfaces, first, Absorber.CELL_PHASE / rate));
    }
    return ends.stream()
        .mapToDouble(t -> t)
        .filter(t -> t >= 0 || !isHalved(parity, axis))
        .toArray();
  }

  private boolean isInterface(int axis, double[] lines, int k) {
    return k > 0 && k < lines.length - 1 && !(mirrored[axis] && lines[k] == 0);
  }

  /**
   * Of the cells at interfaces. At a corner they are about square, and no two corners share one.
   */
  private double firstWidth(double omega) {
    double[][] lines = {fills.lines(0), fills.lines(1)};
    double width = DECAY / contrast(omega);
    for (int i = 1; i + 1 < lines[0].length; i++) {
      for (int j = 1; j + 1 < lines[1].length; j++) {
        if (fills.cornerStrength(new Point(lines[0][i], lines[1][j], 0)) > 0) {
          width = Math.min(width, Math.min(room(lines[0], i), room(lines[1], j)) / 2);
        }
      }
    }
    return width;
  }

  private static double room(double[] lines, int k) {
    return Math.min(lines[k] - lines[k - 1], lines[k + 1] - lines[k]);
  }

  private double[] withAbsorber(double[] ends, int axis, Parity parity) {
    DoubleStream more =
        IntStream.of(0, 1)
            .filter(end -> exterior.absorberAt(side(axis, end)) > 0)
            .filter(end -> end == 1 || !isHalved(parity, axis))
            .mapToObj(end ->
                DoubleStream.of(Absorber.shares())
                    .map(s -> (2 * end - 1) * (fills.half(axis) + s * exterior.absorber())))
            .flatMapToDouble(s -> s);
    return DoubleStream.concat(DoubleStream.of(ends), more).sorted().toArray();
  }

  /** The indices in the band between two coordinates along an axis. */
  private DoubleSummaryStatistics indices(int axis, double from, double to) {
    double[][] lines = {fills.lines(0), fills.lines(1)};
    lines[axis] =
        DoubleStream.concat(
                DoubleStream.of(from, to),
                DoubleStream.of(lines[axis])
                    .filter(t -> t > from + 1e-9 * (to - from) && t < to - 1e-9 * (to - from)))
            .sorted()
            .toArray();
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (int i = 1; i < lines[0].length; i++) {
      for (int j = 1; j < lines[1].length; j++) {
        Fills.samples(
                new Point(lines[0][i - 1], lines[1][j - 1], 0),
                new Point(lines[0][i], lines[1][j], 0))
            .forEach(p -> all.accept(OuterWall.index(eps, p)));
      }
    }
    return all;
  }
}
