package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.waveguide.symmetry.Isometry;

/**
 * Tests whether a rotation or a reflection carries a device onto itself, up to rounding: its walls,
 * the edges of its fills and openings, its materials and its shape in space.
 *
 * <p>Formulas are compared at the points at which they are checked for being resolved, which lie
 * far closer than the solver's own.
 */
final class Invariance {
  /** Two places are the same within this share of the section's size. */
  private static final double SAME_PLACE = 1e-12;

  /** The same in a mesh file, whose nodes were found by iteration. */
  private static final double SAME_NODE = 1e-9;

  /** The radians of phase that a difference between two materials may add up to along the guide. */
  private static final double NEGLIGIBLE_PHASE = 1e-8;

  private final DeviceModel device;
  private final SectionShape outline;
  private final Mesh cells;
  private final List<Map.Entry<FilledSegment, MeshSampling>> samplings;
  private final double tolerance;

  /** For the part of a device that a block holds. */
  Invariance(DeviceModel device, Block.Full block) {
    this.device = device;
    outline = device.section.outline();
    cells = Mesh.of(outline.coarsest(List.of()), 1);
    samplings = DeviceFormulas.samplings(device, block.guide(), -block.from());
    tolerance =
        Math.clamp(NEGLIGIBLE_PHASE / (device.features.wavenumber() * device.length), 1e-14, 1e-11);
  }

  /** Whether it is a body of revolution. A rotation by 1 radian generates all others. */
  boolean isRound() {
    return outline.kind() == SectionShape.Family.DISC
        && edges(0).length + edges(1).length == 0
        && keepsSegments(Isometry.rotation(1));
  }

  /** Whether it is its own image when x (0) or y (1) is reversed about the section's centre. */
  boolean isMirrored(int axis) {
    double centre = outline.centre(axis);
    double near = SAME_PLACE * outline.extent(axis);
    double[] edges = edges(axis);
    Isometry mirror = Isometry.mirror(axis, centre);
    return DoubleStream.of(edges)
            .allMatch(
                a -> DoubleStream.of(edges).anyMatch(b -> Math.abs(a + b - 2 * centre) <= near))
        && (edges(2).length == 0 || Math.abs(centre) <= near)
        && (outline.kind() != SectionShape.Family.MESH || pairsCells(mirror))
        && keepsWalls(mirror)
        && keepsSegments(mirror);
  }

  private double[] edges(int axis) {
    return GridLines.edges(device.features.patches(), axis);
  }

  /** Whether each cell of a mesh file has another one for its image. */
  private boolean pairsCells(Isometry mirror) {
    for (Element cell : cells.elements()) {
      Optional<Element> partner =
          cells
              .locate(mirror.apply(cells.centre(cell)))
              .map(Location::element)
              .map(cells.elements()::get);
      if (partner.isEmpty() || partner.get().equals(cell)) {
        return false;
      }
      List<Point> others = nodes(partner.get());
      if (!nodes(cell).stream()
          .allMatch(p -> others.stream().anyMatch(q -> meet(mirror.apply(p), q)))) {
        return false;
      }
    }
    return true;
  }

  /** The corners of a cell, and the points that cut its sides in three. */
  private List<Point> nodes(Element cell) {
    List<Point> nodes = new ArrayList<>();
    for (int k = 0; k < 16; k++) {
      int i = k % 4;
      int j = k / 4;
      if (cells.shape(cell).corners() == 4 || i + j <= 3) {
        nodes.add(cells.point(cell, i / 3.0, j / 3.0, 0));
      }
    }
    return nodes;
  }

  private boolean keepsWalls(Isometry motion) {
    if (device.section.dualWalls().isEmpty() && !device.isLined()) {
      return true;
    }
    List<Point> rim = Outline.of(cells).rim();
    return rim.stream()
        .allMatch(p ->
            rim.stream().anyMatch(q -> meet(motion.apply(p), q) && alike(p.region(), q.region())));
  }

  /** Whether two boundaries have the same kind of wall, and the same liner in every segment. */
  private boolean alike(String first, String second) {
    Set<String> dual = device.section.dualWalls();
    return first.equals(second)
        || (dual.contains(first) == dual.contains(second)
            && device.segments.list().stream()
                .allMatch(s -> linedAlike(s.filling(), first, second)));
  }

  /** A formula counts only if it lines both, and is then compared as a material is. */
  private boolean linedAlike(MaterialField filling, String first, String second) {
    Map<String, Coefficient> admittances = device.section.liners().admittances(filling);
    Coefficient a = admittances.getOrDefault(first, Coefficient.ZERO);
    Coefficient b = admittances.getOrDefault(second, Coefficient.ZERO);
    Point any = new Point(0, 0, 0);
    return (a.dependence() == Dependence.CONSTANT || b.dependence() == Dependence.CONSTANT)
        ? (a.dependence() == b.dependence() && a.at(any).equals(b.at(any)))
        : Stream.of(first, second).map(Liners::key).noneMatch(filling.tensors()::containsKey);
  }

  private boolean meet(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y())
        <= SAME_NODE * Math.max(outline.extent(0), outline.extent(1));
  }

  private boolean keepsSegments(Isometry motion) {
    List<Point> everywhere = outline.samples(device.features.patches());
    return samplings.stream()
        .allMatch(sampled -> {
          FilledSegment segment = sampled.getKey();
          Patch opening = segment.opening();
          return everywhere.stream()
                  .allMatch(p -> opening.contains(p) == opening.contains(image(motion, p)))
              && keepsShape(segment, motion, everywhere.getFirst())
              && keepsMaterial(segment, motion, everywhere, sampled.getValue());
        });
  }

  /**
   * The Jacobian of a taper, a bend or a twist is linear across, so one point off all axes tells.
   */
  private boolean keepsShape(FilledSegment segment, Isometry motion, Point point) {
    double length = device.length(segment);
    Tensor jacobian = segment.stated().shape().map(segment.before(), outline, length).jacobian();
    return Stream.of(point, new Point(point.x() + 0.3 * outline.extent(0), point.y(), 0))
        .map(p -> p.atZ(0.6 * length))
        .allMatch(p -> turnsWith(jacobian, motion, 1, p, motion.apply(p)));
  }

  private boolean keepsMaterial(
      FilledSegment segment, Isometry motion, List<Point> everywhere, MeshSampling fine) {
    MaterialField filling = segment.filling();
    boolean formula = filling.uses(0) || filling.uses(1);
    for (Map.Entry<String, Tensor> entry : filling.tensors().entrySet()) {
      Tensor tensor = entry.getValue();
      Dependence dependence = tensor.dependence();
      Stream<Point> points =
          dependence == Dependence.CONSTANT
              ? everywhere.stream().limit(1)
              : dependence == Dependence.TRANSVERSE && !formula
                  ? everywhere.stream().filter(segment.opening()::contains)
                  : fine.points(dependence);
      // These link a polar vector with an axial one.
      double sign = List.of("xi", "zeta").contains(entry.getKey()) ? motion.determinant() : 1;
      if (!points.allMatch(p -> turnsWith(tensor, motion, sign, p, image(motion, p)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether M(gp) = ± g M(p) gᵀ. */
  private boolean turnsWith(Tensor tensor, Isometry motion, double sign, Point p, Point image) {
    int n = tensor.rows();
    double[][] here = new double[2][n * n];
    double size = 1;
    for (int k = 0; k < n * n; k++) {
      Complex value = tensor.get(k / n, k % n).at(p);
      here[0][k] = value.getReal();
      here[1][k] = value.getImaginary();
      size = Math.max(size, Math.abs(here[0][k]) + Math.abs(here[1][k]));
    }
    for (int k = 0; k < n * n; k++) {
      Complex there = tensor.get(k / n, k % n).at(image);
      double re = there.getReal();
      double im = there.getImaginary();
      for (int l = 0; l < n * n; l++) {
        double factor = sign * motion.entry(n, k / n, l / n) * motion.entry(n, k % n, l % n);
        re -= factor * here[0][l];
        im -= factor * here[1][l];
      }
      if (!(Math.abs(re) + Math.abs(im) <= tolerance * size)) {
        return false;
      }
    }
    return true;
  }

  /** With the region that a mesh file has there. */
  private Point image(Isometry motion, Point p) {
    Point image = motion.apply(p);
    if (outline.kind() != SectionShape.Family.MESH) {
      return image;
    }
    String region =
        cells
            .locate(image)
            .map(at -> cells.centre(cells.elements().get(at.element())).region())
            .orElse("");
    return new Point(image.x(), image.y(), image.z(), region);
  }
}
