package org.ultraweak.envelope.section;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.modes.FibreNames;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.envelope.symmetry.Symmetry;

/** A round fibre, solved on a quarter, a half or the disc. Its cells lie on exact circles. */
public final class RoundProfile implements IndexProfile {
  /** The phase that the highest guided mode may turn through in one sector. */
  private static final double SECTOR_PHASE = 5;

  private static final int FIRST_ORDER = 6;

  private final IndexLayers rings;
  private final Exterior exterior;
  private final double cladding;

  /** Its thickness, or 0. */
  private final double absorber;

  private RoundProfile(IndexLayers rings, Exterior exterior) {
    if (!exterior.named().isEmpty()) {
      throw new BadInputException("a round fibre has one wall, so give its kind without a name");
    }
    this.rings = rings;
    this.exterior = exterior;
    cladding = exterior.cladding() > 0 ? exterior.cladding() : rings.index(rings.count() - 1, 1);
    absorber = exterior.absorber();
  }

  public static RoundProfile of(double[] radii, List<Coefficient> indices) {
    IndexLayers rings =
        IndexLayers.of(DoubleStream.concat(DoubleStream.of(0), Arrays.stream(radii)), indices);
    for (int k = 0; k < rings.count(); k++) {
      double r = rings.edges().get(k) * 0.4 + radii[k] * 0.6;
      Complex turned = indices.get(k).at(new Point(-0.6 * r, -0.8 * r, 0));
      if (indices.get(k).at(new Point(r, 0, 0)).subtract(turned).abs() > 1e-12) {
        throw new BadInputException(
            "the index of ring "
                + (k + 1)
                + " changes with the angle; a round fibre's may depend on the radius alone, so give a mesh instead");
      }
    }
    return new RoundProfile(rings, Exterior.METAL);
  }

  @Override
  public Exterior exterior() {
    return exterior;
  }

  @Override
  public RoundProfile with(Exterior other) {
    return new RoundProfile(rings, other);
  }

  @Override
  public Absorber absorber() {
    return absorber == 0 ? Absorber.none() : new Absorber.Ring(rings.end(), absorber, false);
  }

  @Override
  public Coefficient index() {
    IndexLayers own = rings; // A coefficient is serialised with all that it captures.
    return Coefficient.transverse(
        p -> own.indices().get(own.layer(Math.hypot(p.x(), p.y()))).at(p));
  }

  @Override
  public double cladding() {
    return cladding;
  }

  @Override
  public double[] outerIndices(double omega) {
    return new double[] {rings.index(rings.count() - 1, 1)};
  }

  @Override
  public double contrast(double omega) {
    return rings.contrast(omega);
  }

  @Override
  public double wallShift(double omega, Mode mode) {
    return wallShift(omega, mode, cladding, rings.end() - coreRadius());
  }

  @Override
  public Section cells(double omega) {
    return quarters(4, sectors(omega), omega);
  }

  /** The cells with x, y ≥ 0, between the boundaries "start" (the x axis) and "end". */
  public Section quarter(double omega) {
    return quarters(1, sectors(omega), omega);
  }

  /** The limit holds for each of the four classes. */
  @Override
  public int expectedModes(double omega) {
    return 4 * expectedModes(omega, quarter(omega));
  }

  @Override
  public List<ClassProblem> problems(double omega, Symmetry kept, double tolerance) {
    return classes().stream()
        .map(c -> c.under(kept))
        .distinct()
        .map(c ->
            problem(
                quarters(4 / c.copies(), sectors(omega), omega),
                SectionOrders.of(FIRST_ORDER, 2),
                c,
                omega))
        .toList();
  }

  @Override
  public List<Parity> classes() {
    return Parity.QUARTERS;
  }

  @Override
  public Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search) {
    Section cells = search.tolerance() > 0 ? quarter(finest) : part(finest, narrowest);
    return problem(cells, orders, narrowest, omega).modes(omega, material(omega, eps()), search);
  }

  /** With half as many sectors as the modes have: a guide pays for the cube of its cells. */
  @Override
  public Section part(double omega, Parity parity) {
    return quarters(4 / parity.copies(), sectors(omega) / 2, omega);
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
  public boolean isRound() {
    return true;
  }

  /** Both straight sides of a half lie on the x axis. */
  private Exterior exterior(Parity parity) {
    Parity.Wall end = parity.onY() == Parity.Wall.NONE ? parity.onX() : parity.onY();
    return exterior.withWall("start", parity.onX()).withWall("end", end);
  }

  private ClassProblem problem(Section part, SectionOrders orders, Parity parity, double omega) {
    List<Double> radii = Arrays.stream(cellRadii(omega)).boxed().toList();
    FibreNames names =
        new FibreNames(
            new Point(0, 0, 0),
            radii.stream().filter(r -> r <= rings.end()).toList(),
            absorber == 0 ? List.of() : radii.stream().filter(r -> r >= rings.end()).toList(),
            parity,
            (int) highestOrder(omega));
    return new ClassProblem(
        parity, part, orders, exterior(parity).magnetic(Mesh.of(part, 1).boundaries()), names);
  }

  /** So many quarters, each of so many sectors, in the regions "ring 1", … and "absorber". */
  private Section quarters(int count, int sectors, double omega) {
    return (count == 4
            ? Sections.rings(4 * sectors, cellRadii(omega))
            : Sections.wedge(count * Math.PI / 2, count * sectors, cellRadii(omega)))
        .withRegions(point -> {
          double r = Math.hypot(point.x(), point.y());
          return r > rings.end() ? Absorber.REGION : "ring " + (rings.layer(r) + 1);
        });
  }

  /**
   * From 0. The cells follow the rings and grow into the cladding as the guided modes decay; with
   * an absorber they stay narrow enough for radiation.
   */
  private double[] cellRadii(double omega) {
    double widest =
        absorber == 0 ? Double.POSITIVE_INFINITY : Absorber.CELL_PHASE / rings.contrast(omega);
    int cells = absorber == 0 ? 0 : (int) Math.ceil(Absorber.PHASE / Absorber.CELL_PHASE);
    return DoubleStream.concat(
            Arrays.stream(rings.cells(omega, cladding, widest, true)),
            IntStream.rangeClosed(1, cells).mapToDouble(k -> rings.end() + absorber * k / cells))
        .toArray();
  }

  private double coreRadius() {
    return rings.edges().get(Arrays.stream(rings.cores(cladding)).max().orElse(0) + 1);
  }

  /** The V number, plus 1 for the turning of the vector. */
  private double highestOrder(double omega) {
    return rings.quickest(omega, cladding) * coreRadius() + 1;
  }

  /** Of a quarter. */
  private int sectors(double omega) {
    double order = highestOrder(omega);
    if (order * order / 8 > ModeSearch.LIMIT) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the fibre has V = %.3g, and the limit is about 88; check the wavelength and the unit of length, or count only modes above the index of an inner cladding",
              order - 1));
    }
    return (int) Math.max(2, Math.ceil(order * Math.PI / 2 / SECTOR_PHASE));
  }
}
