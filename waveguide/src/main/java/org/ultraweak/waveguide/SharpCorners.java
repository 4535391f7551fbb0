package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.SingularCorners;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/**
 * The corners of a cross-section's walls and materials at which the field is singular all along z,
 * such as those of a ridge.
 *
 * @param near the distance within which a vertex is one of them
 */
record SharpCorners(List<Point> points, double near) {
  /** Of segments that differ across, only so many are looked at. */
  private static final int MOST_SECTIONS = 16;

  static SharpCorners of(List<FilledSegment> segments, FilledSection section) {
    SectionShape outline = section.outline();
    List<Point> points =
        segments.stream()
            .map(segment -> Map.entry(segment.filling(), segment.opening()))
            .distinct()
            .limit(outline.dimension() == 2 ? MOST_SECTIONS : 0)
            .flatMap(across -> of(across.getKey(), across.getValue(), section).stream())
            .distinct()
            .toList();
    return new SharpCorners(points, 1e-9 * outline.extent(0));
  }

  /** The mesh with its cells at these corners halved until they are no larger than a size. */
  Mesh graded(Mesh mesh, double size) {
    Mesh finer =
        mesh.refined(
            cell -> Math.max(mesh.size(cell, 0), mesh.size(cell, 1)) > size && touches(mesh, cell));
    return finer.elements().size() == mesh.elements().size() ? mesh : graded(finer, size);
  }

  private boolean touches(Mesh mesh, Element cell) {
    Shape shape = mesh.shape(cell);
    return IntStream.range(0, points.isEmpty() ? 0 : shape.corners())
        .mapToObj(k -> mesh.point(cell, shape.coordinate(k, 0), shape.coordinate(k, 1), 0))
        .anyMatch(
            p -> points.stream().anyMatch(c -> Math.hypot(p.x() - c.x(), p.y() - c.y()) < near));
  }

  private static List<Point> of(MaterialField filling, Patch opening, FilledSection section) {
    List<Patch> patches = Stream.concat(filling.patches().stream(), Stream.of(opening)).toList();
    Section cells = section.outline().coarsest(patches).restricted(opening::contains);
    return SingularCorners.sharp(
        Mesh.of(cells, 1), point -> entries(filling, point), section.dualWalls());
  }

  /** A column for each material key. */
  private static Matrix entries(MaterialField filling, Point point) {
    List<Tensor> tensors = List.copyOf(new TreeMap<>(filling.tensors()).values());
    Matrix entries = new Matrix(9, tensors.size());
    for (int j = 0; j < tensors.size(); j++) {
      for (int i = 0; i < tensors.get(j).entries().size(); i++) {
        entries.add(i, j, tensors.get(j).entries().get(i).at(point));
      }
    }
    return entries;
  }
}
