package org.ultraweak.waveguide;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.sampling.Sampling;

/**
 * The cells of a body.
 *
 * @param mesh of order 1
 * @param facets all of its boundary
 * @param facetsOfCells makes those of every cell
 * @param box the least and greatest x, y and r
 */
record BodyShape(Mesh mesh, List<Facet> facets, Supplier<List<Facet>> facetsOfCells, double[][] box)
    implements Domain {
  static BodyShape of(Volume volume) {
    return of(Mesh.of(volume, 1), Facet.of(volume), () -> Facet.ofCells(volume));
  }

  static BodyShape of(Section section) {
    if (section.dimension() != 2) {
      throw new BadInputException("a body must be a solid or a plane domain, not an interval.");
    }
    return of(Mesh.of(section, 1), Facet.of(section), () -> Facet.ofCells(section));
  }

  private static BodyShape of(Mesh mesh, List<Facet> facets, Supplier<List<Facet>> facetsOfCells) {
    var x = new DoubleSummaryStatistics();
    var y = new DoubleSummaryStatistics();
    var r = new DoubleSummaryStatistics();
    facets.stream()
        .flatMap(Facet::points)
        .forEach(p -> {
          x.accept(p.getX());
          y.accept(p.getY());
          r.accept(Math.hypot(p.getX(), p.getY()));
        });
    return new BodyShape(
        mesh,
        facets,
        facetsOfCells,
        new double[][] {{x.getMin(), x.getMax()}, {y.getMin(), y.getMax()}, {0, r.getMax()}});
  }

  @Override
  public String noun() {
    return "mesh";
  }

  @Override
  public boolean hasAxis(int axis) {
    return true;
  }

  @Override
  public String axes() {
    return "x, y or r";
  }

  @Override
  public double[] bounds(int axis) {
    return box[axis];
  }

  @Override
  public Set<String> regions() {
    return mesh.regions();
  }

  @Override
  public List<Point> samples(List<Patch> patches) {
    return mesh.elements().stream().map(mesh::centre).toList();
  }

  /** Looks near the corners of each cell, and then in the middle of the patch. */
  @Override
  public Optional<String> cut(Patch patch, double margin) {
    if (IntStream.range(0, 3).flatMap(axis -> patch.edges(axis).mapToInt(edge -> 1)).sum() == 0) {
      return Optional.empty();
    }
    Optional<Point> cut =
        mesh.elements().stream()
            .flatMap(cell ->
                nearCorners(cell, margin)
                    .filter(p -> patch.contains(p) != patch.contains(mesh.centre(cell))))
            .findFirst();
    return cut.map(point -> Sampling.place(point, Coefficient.Dependence.GENERAL))
        .or(() ->
            samples(List.of()).stream().anyMatch(patch::contains)
                ? Optional.empty()
                : Optional.of("its whole length"));
  }

  private Stream<Point> nearCorners(Element cell, double margin) {
    SolidShape solid =
        mesh.isVolume()
            ? mesh.solid(cell)
            : mesh.shape(cell).corners() == 3 ? SolidShape.PRISM : SolidShape.HEXAHEDRON;
    return IntStream.range(0, solid.corners())
        .mapToObj(k -> {
          double[] at = new double[3];
          Arrays.setAll(at, a -> (1 - margin) * solid.coordinate(k, a) + margin * solid.centre(a));
          return mesh.point(cell, at[0], at[1], at[2]);
        });
  }
}
