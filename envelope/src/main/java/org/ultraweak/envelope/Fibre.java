package org.ultraweak.envelope;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.MaxwellModes;

/** A round optical fibre: rings about the origin, of which the last is the cladding. */
public final class Fibre implements Serializable {
  private static final long serialVersionUID = 1;

  /** The name of the absorber's region. */
  static final String ABSORBER = "absorber";

  /** The phase that the highest guided mode may turn through in one sector. */
  private static final double SECTOR_PHASE = 5;

  /** The phase that radiation may turn through in one cell. */
  private static final double CELL_PHASE = 6;

  private final Strata rings;
  private final double cladding;
  private final double absorber;

  private Fibre(Strata rings, double cladding, double absorber) {
    this.rings = rings;
    this.cladding = cladding;
    this.absorber = absorber;
  }

  /** Uniform rings out to each radius, with metal at the last. */
  public static Fibre stepIndex(double[] radii, double[] indices) {
    return of(radii, Strata.constants(indices));
  }

  /** A core with n² = core² − (core² − cladding²)(r/coreRadius)^exponent, in a uniform cladding. */
  public static Fibre gradedIndex(
      double coreRadius, double outerRadius, double core, double cladding, double exponent) {
    if (!(exponent > 0)) {
      throw new BadInputException("the exponent of a graded index must be positive");
    }
    double rise = core * core - cladding * cladding;
    Coefficient graded =
        p ->
            new Complex(
                Math.sqrt(
                    core * core
                        - rise * Math.pow(Math.hypot(p.x(), p.y()) / coreRadius, exponent)));
    return of(new double[] {coreRadius, outerRadius}, List.of(graded, Coefficient.of(cladding)));
  }

  /** Rings whose indices may be complex, and vary smoothly with the radius alone. */
  public static Fibre of(double[] radii, List<Coefficient> indices) {
    Strata rings =
        new Strata(
            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(radii)).boxed().toList(),
            indices);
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
    return new Fibre(rings, rings.index(rings.count() - 1, 1), 0);
  }

  /** The same fibre, where guided means above this index: that of an inner cladding, say. */
  public Fibre withCladding(double index) {
    if (!(index > 0 && Double.isFinite(index))) {
      throw new BadInputException("the cladding's index must be positive");
    }
    return new Fibre(rings, index, absorber);
  }

  /** The same fibre with a perfectly matched layer of this thickness around it; 0 for none. */
  public Fibre withAbsorber(double thickness) {
    if (!(thickness >= 0 && Double.isFinite(thickness))) {
      throw new BadInputException(
          "the thickness of an absorber must be finite, and cannot be negative");
    }
    return new Fibre(rings, cladding, thickness);
  }

  /** The index above which a mode is guided. */
  public double cladding() {
    return cladding;
  }

  /** The outer radius of the last ring. */
  public double radius() {
    return rings.edges().get(rings.count());
  }

  public Coefficient index() {
    return Coefficient.transverse(
        point -> rings.indices().get(rings.layer(Math.hypot(point.x(), point.y()))).at(point));
  }

  public Material material(double omega) {
    return material(omega, index().times(index()));
  }

  /** Another permittivity, such as a perturbed one, inside this fibre's absorber if it has one. */
  public Material material(double omega, Coefficient eps) {
    return absorber == 0
        ? Material.dielectric(eps)
        : Absorber.of(radius(), absorber, rings.contrast(omega)).around(eps);
  }

  /**
   * The radii of the cells, from 0. They follow the rings and grow into the cladding as the guided
   * modes decay; with an absorber they stay narrow enough for radiation.
   */
  public double[] cellRadii(double omega) {
    double widest = absorber == 0 ? Double.POSITIVE_INFINITY : CELL_PHASE / rings.contrast(omega);
    int cells = absorber == 0 ? 0 : (int) Math.ceil(Absorber.PHASE / CELL_PHASE);
    return DoubleStream.concat(
            Arrays.stream(rings.cells(omega, cladding, widest, true)),
            IntStream.rangeClosed(1, cells).mapToDouble(k -> radius() + absorber * k / cells))
        .toArray();
  }

  /**
   * The quarter x, y ≥ 0 on exact circles, with the boundaries "start" (the x axis), "end" and
   * "outer", and the regions "ring 1", "ring 2", … and "absorber".
   */
  public Section quarter(double omega) {
    return Sections.wedge(Math.PI / 2, sectors(omega), cellRadii(omega)).withRegions(this::region);
  }

  /** The four quarters together. */
  public Section disc(double omega) {
    return Sections.rings(4 * sectors(omega), cellRadii(omega)).withRegions(this::region);
  }

  /** The modes, by the usual search. The accuracy of an absorber's own modes is not asked for. */
  public FibreModes modes(double omega) {
    return modes(omega, absorber == 0 ? OpenModes.search() : OpenModes.search().withAccurate(0));
  }

  /** The modes, with the search's further ones in each mirror class. */
  public FibreModes modes(double omega, ModeSearch search) {
    return modes(Mesh.of(quarter(omega), 6), omega, search);
  }

  /** The modes from the caller's own mesh of the quarter. */
  public FibreModes modes(Mesh quarter, double omega, ModeSearch search) {
    return FibreModes.of(this, quarter, omega, search.withCladding(cladding));
  }

  /** The modes of one mirror class alone, each with power 1 on the quarter. */
  public Spectrum modes(Mesh quarter, Mirror mirror, double omega, ModeSearch search) {
    List<Double> radii = Arrays.stream(cellRadii(omega)).boxed().toList();
    FibreNames names =
        new FibreNames(
            new Point(0, 0, 0),
            radii.stream().filter(r -> r <= radius()).toList(),
            absorber == 0 ? List.of() : radii.stream().filter(r -> r >= radius()).toList(),
            Optional.of(mirror),
            (int) highestOrder(omega));
    return MaxwellModes.of(
        quarter, omega, material(omega), mirror.magnetic(), search.withCladding(cladding), names);
  }

  /** One, two or four quarters in half as many sectors: a guide pays for the cube of its cells. */
  Section coarse(double omega, int quarters) {
    int sectors = quarters * (sectors(omega) / 2);
    return (quarters == 4
            ? Sections.rings(sectors, cellRadii(omega))
            : Sections.wedge(quarters * Math.PI / 2, sectors, cellRadii(omega)))
        .withRegions(this::region);
  }

  boolean absorbs() {
    return absorber > 0;
  }

  /** The width of cladding between the cores and the wall, an absorber's stretch included. */
  double gap(double omega) {
    return radius()
        - coreRadius()
        + (absorber == 0 ? 0 : 0.8 * Absorber.PHASE / rings.contrast(omega));
  }

  private double coreRadius() {
    return rings.edges().get(Arrays.stream(rings.cores(cladding)).max().orElse(0) + 1);
  }

  /** The V number, plus 1 for the turning of the vector. */
  private double highestOrder(double omega) {
    return rings.quickest(omega, cladding) * coreRadius() + 1;
  }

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

  private String region(Point point) {
    double r = Math.hypot(point.x(), point.y());
    return r > radius() ? ABSORBER : "ring " + (rings.layer(r) + 1);
  }
}
