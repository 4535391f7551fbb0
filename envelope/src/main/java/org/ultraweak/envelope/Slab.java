package org.ultraweak.envelope;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.maxwell.Material;

/** A planar guide: layers along x, of which the first and the last are claddings. */
public final class Slab implements Serializable {
  private static final long serialVersionUID = 1;

  private final Strata layers;

  private Slab(Strata layers) {
    this.layers = layers;
  }

  /** Uniform layers between the given x, with metal at both ends. */
  public static Slab stepIndex(double[] edges, double[] indices) {
    return of(edges, Strata.constants(indices));
  }

  /** Layers whose indices may be complex, and vary smoothly with x. */
  public static Slab of(double[] edges, List<Coefficient> indices) {
    return new Slab(new Strata(Arrays.stream(edges).boxed().toList(), indices));
  }

  /** The higher of the indices at the two ends. */
  public double cladding() {
    return Math.max(layers.index(0, 0), layers.index(layers.count() - 1, 1));
  }

  public Coefficient index() {
    return Coefficient.transverse(point -> layers.indices().get(layers.layer(point.x())).at(point));
  }

  public Material material() {
    return Material.dielectric(index().times(index()));
  }

  /** Cells that grow into the claddings, in the regions "layer 1", "layer 2", …. */
  public Section section(double omega) {
    return Sections.interval(cells(omega)).withRegions(this::region);
  }

  /** The modes TE0, TM0, TE1, …; {@link OpenModes#search} is the usual search. */
  public OpenModes modes(double omega, ModeSearch search) {
    return OpenModes.of(Mesh.of(section(omega), 4), omega, index(), search);
  }

  /** The same cells as rectangles, as high as the slab is wide. */
  Section strip(double omega) {
    return Sections.rectangle(cells(omega), new double[] {0, width()}).withRegions(this::region);
  }

  double width() {
    return layers.edges().get(layers.count()) - layers.edges().get(0);
  }

  private double[] cells(double omega) {
    return layers.cells(omega, cladding(), Double.POSITIVE_INFINITY, false);
  }

  private String region(Point point) {
    return "layer " + (layers.layer(point.x()) + 1);
  }
}
