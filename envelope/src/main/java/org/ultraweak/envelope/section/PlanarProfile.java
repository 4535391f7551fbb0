package org.ultraweak.envelope.section;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.modes.SlabNames;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.MaxwellModes;

/** A slab, solved on a strip one cell high: between metal for TE, and magnetic walls for TM. */
public final class PlanarProfile implements IndexProfile {
  private static final Parity TE = new Parity(Parity.Wall.METAL, Parity.Wall.NONE);
  private static final Parity TM = new Parity(Parity.Wall.MAGNETIC, Parity.Wall.NONE);
  private static final int FIRST_ORDER = 4;

  private final IndexLayers layers;

  public PlanarProfile(double[] edges, List<Coefficient> indices) {
    layers = IndexLayers.of(Arrays.stream(edges), indices);
  }

  @Override
  public Coefficient index() {
    IndexLayers own = layers; // A coefficient is serialised with all that it captures.
    return Coefficient.transverse(p -> own.indices().get(own.layer(p.x())).at(p));
  }

  /** The higher of the indices at the two ends. */
  @Override
  public double cladding() {
    return Math.max(layers.index(0, 0), layers.index(layers.count() - 1, 1));
  }

  @Override
  public double gap(double omega) {
    List<Double> edges = layers.edges();
    return Arrays.stream(layers.cores(cladding()))
        .mapToDouble(k -> Math.min(edges.get(k) - layers.start(), layers.end() - edges.get(k + 1)))
        .min()
        .orElse(0);
  }

  @Override
  public Section cells(double omega) {
    return Sections.interval(ends(omega)).withRegions(this::region);
  }

  @Override
  public Spectrum modes(double omega, ModeSearch search) {
    return modes(Mesh.of(cells(omega), FIRST_ORDER), omega, search);
  }

  @Override
  public List<Parity> classes() {
    return List.of(TE, TM);
  }

  @Override
  public Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search) {
    String kind = narrowest.equals(TE) ? "TE" : "TM";
    Spectrum all = modes(orders.on(cells(finest)), omega, search);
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
    return Boundaries.everywhere(Maxwell.METAL).with("bottom", wall).with("top", wall);
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public Point placed(Point point) {
    return new Point(point.x(), 0, point.z(), point.region());
  }

  private Spectrum modes(Mesh mesh, double omega, ModeSearch search) {
    return MaxwellModes.of(
        mesh, omega, material(omega, eps()), Set.of(), search, new SlabNames(Outline.of(mesh)));
  }

  private double width() {
    return layers.end() - layers.start();
  }

  private double[] ends(double omega) {
    return layers.cells(omega, cladding(), Double.POSITIVE_INFINITY, false);
  }

  private String region(Point point) {
    return "layer " + (layers.layer(point.x()) + 1);
  }
}
