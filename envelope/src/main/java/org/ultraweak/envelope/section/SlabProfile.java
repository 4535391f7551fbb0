package org.ultraweak.envelope.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.modes.SlabNames;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.envelope.symmetry.Symmetry;

/** A slab, solved on a strip one cell high: between metal for TE, and magnetic walls for TM. */
public final class SlabProfile implements IndexProfile {
  private static final Parity TE = new Parity(Parity.Wall.METAL, Parity.Wall.NONE);
  private static final Parity TM = new Parity(Parity.Wall.MAGNETIC, Parity.Wall.NONE);
  private static final int FIRST_ORDER = 4;

  private static final List<String> SIDES = List.of("left", "right");

  private final IndexLayers layers;
  private final Exterior exterior;

  public SlabProfile(double[] edges, List<Coefficient> indices) {
    this(IndexLayers.of(Arrays.stream(edges), indices), Exterior.METAL);
  }

  private SlabProfile(IndexLayers layers, Exterior exterior) {
    exterior.require(SIDES);
    this.layers = layers;
    this.exterior = exterior;
  }

  @Override
  public Exterior exterior() {
    return exterior;
  }

  @Override
  public SlabProfile with(Exterior other) {
    return new SlabProfile(layers, other);
  }

  @Override
  public Absorber absorber() {
    double far = Double.MAX_VALUE;
    return new Absorber.Frame(
        exterior.absorberAt("left") > 0 ? layers.start() : -far,
        exterior.absorberAt("right") > 0 ? layers.end() : far,
        -far,
        far,
        exterior.absorber());
  }

  @Override
  public Coefficient index() {
    IndexLayers own = layers; // A coefficient is serialised with all that it captures.
    return Coefficient.transverse(p -> {
      double x = Math.clamp(p.x(), own.start(), own.end());
      return own.indices().get(own.layer(x)).at(new Point(x, p.y(), p.z(), p.region()));
    });
  }

  @Override
  public double cladding() {
    return exterior.cladding() > 0
        ? exterior.cladding()
        : openEnds().mapToDouble(this::indexAt).max().orElseThrow();
  }

  @Override
  public double[] outerIndices(double omega) {
    return openEnds().mapToDouble(this::indexAt).toArray();
  }

  @Override
  public double contrast(double omega) {
    return layers.contrast(omega);
  }

  @Override
  public double wallShift(double omega, Mode mode) {
    List<Double> edges = layers.edges();
    int[] cores = layers.cores(cladding());
    return openEnds()
        .mapToDouble(end -> {
          double gap =
              Arrays.stream(cores)
                  .mapToDouble(k ->
                      end == 0 ? edges.get(k) - layers.start() : layers.end() - edges.get(k + 1))
                  .min()
                  .orElse(0);
          return wallShift(omega, mode, Math.min(cladding(), indexAt(end)), gap);
        })
        .max()
        .orElseThrow();
  }

  @Override
  public Section cells(double omega) {
    return Sections.interval(ends(omega)).withRegions(this::region);
  }

  @Override
  public List<ClassProblem> problems(double omega, Symmetry kept, double tolerance) {
    return List.of(problem(cells(omega), SectionOrders.of(FIRST_ORDER, 1)));
  }

  @Override
  public List<Parity> classes() {
    return List.of(TE, TM);
  }

  @Override
  public Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search) {
    String kind = narrowest.equals(TE) ? "TE" : "TM";
    Spectrum all = problem(cells(finest), orders).modes(omega, material(omega, eps()), search);
    Modes own = ModeLists.filtered(all.modes(), mode -> mode.name().startsWith(kind));
    Coefficient.Motion onAxis = p -> new Point(p.x(), 0, 0);
    return ModeLists.replaced(
        all, new Modes(own.list(), own.forward().after(onAxis), own.backward().after(onAxis)));
  }

  /** The cells as rectangles, as high as the slab is wide. */
  @Override
  public Section part(double omega, Parity parity) {
    return Sections.rectangle(ends(omega), new double[] {0, width()}).withRegions(this::region);
  }

  @Override
  public double copies(Parity parity) {
    return 1 / width();
  }

  @Override
  public Boundaries walls(Parity parity) {
    BoundaryCondition wall = parity.onX().condition();
    return exterior.conditions().with("bottom", wall).with("top", wall);
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public Point placed(Point point) {
    return new Point(point.x(), 0, point.z(), point.region());
  }

  private ClassProblem problem(Section cells, SectionOrders orders) {
    return new ClassProblem(
        Parity.ANY,
        cells,
        orders,
        exterior.magnetic(SIDES),
        new SlabNames(Outline.of(Mesh.of(cells.restricted(p -> !absorber().contains(p)), 1))));
  }

  /** The ends, 0 and 1, beyond which the cladding goes on. */
  private IntStream openEnds() {
    return IntStream.of(0, 1)
        .filter(
            end -> exterior.named().size() == 2 || !exterior.named().containsKey(SIDES.get(end)));
  }

  private double indexAt(int end) {
    return layers.index(end * (layers.count() - 1), end);
  }

  private double width() {
    return layers.end() - layers.start();
  }

  private double[] ends(double omega) {
    boolean radiates = exterior.absorber() > 0;
    double widest = radiates ? Absorber.CELL_PHASE / contrast(omega) : Double.POSITIVE_INFINITY;
    DoubleStream beyond =
        DoubleStream.of(Absorber.shares())
            .flatMap(share ->
                DoubleStream.of(
                    layers.start() - share * exterior.absorberAt("left"),
                    layers.end() + share * exterior.absorberAt("right")));
    return DoubleStream.concat(
            Arrays.stream(layers.cells(omega, cladding(), widest, false)), beyond)
        .sorted()
        .distinct()
        .toArray();
  }

  private String region(Point point) {
    return absorber().contains(point) ? Absorber.REGION : "layer " + (layers.layer(point.x()) + 1);
  }
}
