package org.ultraweak.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.Volumes;

/** Volumes for tests. */
final class Solids {
  private Solids() {}

  static Volume cube(SolidShape shape, int n) {
    double[] planes = Sections.steps(0, 1, n);
    return Volumes.box(shape, planes, planes, planes);
  }

  /** A cube of prisms, with one of hexahedra beside it and one of tetrahedra on top. */
  static Volume mixed(int n) {
    double[] two = Sections.steps(0, 1, 2 * n);
    Map<SolidShape, Predicate<Point>> parts =
        Map.of(
            SolidShape.PRISM, p -> p.x() < 0.5 && p.z() < 0.5,
            SolidShape.HEXAHEDRON, p -> p.x() > 0.5 && p.z() < 0.5,
            SolidShape.TETRAHEDRON, p -> p.x() < 0.5 && p.z() > 0.5);
    List<Volume.Cell> cells = new ArrayList<>();
    for (SolidShape shape : SolidShape.values()) {
      cells.addAll(
          Volumes.box(shape, two, Sections.steps(0, 0.5, n), two)
              .restricted(parts.get(shape))
              .cells());
    }
    return rebuilt(cells, Rotation.IDENTITY, null);
  }

  /**
   * The cells turned in space. With a generator, the vertices, the cells and their corners are
   * shuffled.
   */
  static Volume rebuilt(List<Volume.Cell> cells, Rotation rotation, Random random) {
    Map<Integer, Vector3D> vertices = new TreeMap<>();
    for (Volume.Cell cell : cells) {
      for (int k = 0; k < cell.corners().length; k++) {
        SolidShape shape = cell.shape();
        Point p =
            cell.point(shape.coordinate(k, 0), shape.coordinate(k, 1), shape.coordinate(k, 2));
        vertices.put(cell.corners()[k], rotation.applyTo(new Vector3D(p.x(), p.y(), p.z())));
      }
    }
    Volume.Builder builder = Volume.builder();
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int old : shuffled(vertices.keySet(), random)) {
      numbers.put(
          old,
          builder.vertex(
              vertices.get(old).getX(), vertices.get(old).getY(), vertices.get(old).getZ()));
    }
    for (Volume.Cell cell : shuffled(cells, random)) {
      IntStream order =
          random == null
              ? IntStream.range(0, cell.corners().length)
              : symmetry(cell.shape(), random);
      builder.cell("", order.map(k -> numbers.get(cell.corners()[k])).toArray());
    }
    return builder.build();
  }

  /** A smooth map that leaves no face flat. */
  static Volume bent(Volume volume) {
    return volume.mapped((x, y, z, out) -> {
      double[] p = {x, y, z};
      Arrays.fill(out, 0);
      for (int i = 0; i < 3; i++) {
        int next = (i + 1) % 3;
        out[i] = p[i] + 0.15 * Math.sin(2 * p[next]);
        out[3 + 4 * i] = 1;
        out[3 + 3 * i + next] = 0.3 * Math.cos(2 * p[next]);
      }
    });
  }

  /** A random permutation of the corners that takes faces to faces. */
  private static IntStream symmetry(SolidShape shape, Random random) {
    Set<Integer> faces = new HashSet<>();
    shape.faces().forEach(face -> faces.add(Arrays.stream(face).map(k -> 1 << k).sum()));
    while (true) {
      List<Integer> order = shuffled(IntStream.range(0, shape.corners()).boxed().toList(), random);
      if (shape.faces().stream()
          .allMatch(
              face -> faces.contains(Arrays.stream(face).map(k -> 1 << order.get(k)).sum()))) {
        return order.stream().mapToInt(k -> k);
      }
    }
  }

  private static <T> List<T> shuffled(Collection<T> items, Random random) {
    List<T> list = new ArrayList<>(items);
    if (random != null) {
      Collections.shuffle(list, random);
    }
    return list;
  }
}
