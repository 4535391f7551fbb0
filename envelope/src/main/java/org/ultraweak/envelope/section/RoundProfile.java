package org.ultraweak.envelope.section;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.modes.FibreNames;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.MaxwellModes;

/** A round fibre, solved on a quarter, a half or the disc. Its cells lie on exact circles. */
public final class RoundProfile implements IndexProfile {
  /** The phase that the highest guided mode may turn through in one sector. */
  private static final double SECTOR_PHASE = 5;

  /** The phase that radiation may turn through in one cell. */
  private static final double CELL_PHASE = 6;

  private static final int FIRST_ORDER = 6;

  private final IndexLayers rings;
  private final double cladding;

  /** Its thickness, or 0. */
  private final double absorber;

  private RoundProfile(IndexLayers rings, double cladding, double absorber) {
    this.rings = rings;
    this.cladding = cladding;
    this.absorber = absorber;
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
    return new RoundProfile(rings, rings.index(rings.count() - 1, 1), 0);
  }

  public RoundProfile withCladding(double index) {
    return new RoundProfile(rings, index, absorber);
  }

  public RoundProfile withAbsorber(double thickness) {
    return new RoundProfile(rings, cladding, thickness);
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
  public double gap(double omega) {
    return rings.end() - coreRadius() + (absorber == 0 ? 0 : Absorber.depth(rings.contrast(omega)));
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

  /** The accuracy of an absorber's own modes is not asked for. */
  @Override
  public Spectrum modes(double omega, ModeSearch search) {
    Mesh quarter = Mesh.of(quarter(omega), FIRST_ORDER);
    ModeSearch own = absorber == 0 || search.target() > 0 ? search : search.withAccurate(0);
    List<Spectrum> classes = classes().stream().map(c -> modes(quarter, c, omega, own)).toList();
    Modes all = ModeLists.merged(classes.stream().map(Spectrum::modes).toList());
    // A class without a guided mode may have no estimate.
    Spectrum worst =
        Collections.max(
            classes, Comparator.comparingDouble(s -> Double.isNaN(s.error()) ? -1 : s.error()));
    return new Spectrum(
        search.target() > 0
            ? ModeLists.nearest(all, omega * search.target(), search.more())
            : ModeLists.leading(all, all.propagating().length + search.more()),
        worst.mesh(),
        classes.stream().mapToInt(Spectrum::unknowns).sum(),
        worst.error(),
        worst.warnings());
  }

  @Override
  public List<Parity> classes() {
    return Parity.QUARTERS;
  }

  @Override
  public Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search) {
    Section cells = search.tolerance() > 0 ? quarter(finest) : part(finest, narrowest);
    return modes(orders.on(cells), narrowest, omega, search);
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

  /** Both straight sides of a half lie on the x axis. */
  @Override
  public Boundaries walls(Parity parity) {
    Parity.Wall end = parity.onY() == Parity.Wall.NONE ? parity.onX() : parity.onY();
    return Boundaries.everywhere(Maxwell.METAL)
        .with("start", parity.onX().condition())
        .with("end", end.condition());
  }

  @Override
  public boolean isRound() {
    return true;
  }

  @Override
  public Material material(double omega, Coefficient eps) {
    return absorber == 0
        ? Material.dielectric(eps)
        : Absorber.of(rings.end(), absorber, rings.contrast(omega)).around(eps);
  }

  private Spectrum modes(Mesh quarter, Parity parity, double omega, ModeSearch search) {
    List<Double> radii = Arrays.stream(cellRadii(omega)).boxed().toList();
    FibreNames names =
        new FibreNames(
            new Point(0, 0, 0),
            radii.stream().filter(r -> r <= rings.end()).toList(),
            absorber == 0 ? List.of() : radii.stream().filter(r -> r >= rings.end()).toList(),
            parity,
            (int) highestOrder(omega));
    Set<String> magnetic =
        Stream.of("start", "end")
            .filter(side ->
                (side.equals("start") ? parity.onX() : parity.onY()) == Parity.Wall.MAGNETIC)
            .collect(Collectors.toSet());
    Spectrum found =
        MaxwellModes.of(quarter, omega, material(omega, eps()), magnetic, search, names);
    return ModeLists.replaced(found, parity.unfolded(found.modes()));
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
    double widest = absorber == 0 ? Double.POSITIVE_INFINITY : CELL_PHASE / rings.contrast(omega);
    int cells = absorber == 0 ? 0 : (int) Math.ceil(Absorber.PHASE / CELL_PHASE);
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
