package org.ultraweak.core.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;
import org.ultraweak.core.topology.VolumeTopology;

/** The vertices, edges and faces of a volume mesh that periodicity identifies with others. */
final class PeriodicFaces {
  /** Vertices meet within this share of the boundary's size and the shift. */
  private static final double TOLERANCE = 1e-8;

  /**
   * The entity that stands for another.
   *
   * @param corners the images of the other's vertices, in their order
   * @param periods those that lead here
   * @param fixedBy a rotation that leaves it in place
   */
  record Image(int[] corners, List<Period> periods, Optional<Period> fixedBy) {}

  /** One period: the entities of its second boundary, and the images of their vertices. */
  private record Pairing(
      Period period, Set<List<Integer>> entities, Map<Integer, Integer> images) {}

  private final VolumeTopology topology;
  private final List<Pairing> pairings = new ArrayList<>();

  PeriodicFaces(VolumeTopology topology, List<Element> elements, List<Period> periods) {
    this.topology = topology;
    for (Period period : periods) {
      Set<List<Integer>> from = closure(elements, period.from());
      Set<List<Integer>> to = closure(elements, period.to());
      Map<Integer, Integer> images = match(vertices(from), vertices(to), period);
      if (from.size() != to.size()
          || !to.stream()
              .allMatch(key -> from.contains(key.stream().map(images::get).sorted().toList()))) {
        throw mismatch(period);
      }
      pairings.add(new Pairing(period, to, images));
    }
  }

  /** Names an entity, whatever the order of its vertices. */
  static List<Integer> key(int[] corners) {
    return Arrays.stream(corners).sorted().boxed().toList();
  }

  Image image(int[] corners) {
    int[] current = corners;
    List<Period> passed = new ArrayList<>();
    Optional<Period> fixedBy = Optional.empty();
    for (Pairing pairing : pairings) {
      if (pairing.entities.contains(key(current))) {
        int[] next =
            Arrays.stream(current)
                .map(v -> Objects.requireNonNull(pairing.images.get(v)))
                .toArray();
        if (Arrays.equals(next, current)) {
          fixedBy = Optional.of(pairing.period);
        } else {
          passed.add(pairing.period);
          current = next;
        }
      }
    }
    return new Image(current, List.copyOf(passed), fixedBy);
  }

  private Set<List<Integer>> closure(List<Element> elements, String boundary) {
    Set<List<Integer>> entities = new HashSet<>();
    for (Element element : elements) {
      ReferenceCell cell = topology.reference(element);
      for (ProductEntity face : cell.faces()) {
        if (boundary.equals(topology.boundary(element, face))) {
          cell.skeleton().stream()
              .filter(local -> cell.touches(face, local))
              .forEach(local -> entities.add(key(topology.vertices(element, local))));
        }
      }
    }
    return entities;
  }

  /** Turns the first boundary, shifts its mean to that of the second, and pairs what then meets. */
  private Map<Integer, Integer> match(List<Integer> from, List<Integer> to, Period period) {
    Rotation turn =
        new Rotation(Vector3D.PLUS_K, period.angle(), RotationConvention.VECTOR_OPERATOR);
    List<Vector3D> turned =
        from.stream().map(v -> turn.applyTo(new Vector3D(topology.position(v)))).toList();
    List<Vector3D> targets = to.stream().map(v -> new Vector3D(topology.position(v))).toList();
    Vector3D middle = mean(targets);
    Vector3D shift = middle.subtract(mean(turned));
    double size = shift.getNorm() + targets.stream().mapToDouble(middle::distance).max().orElse(0);
    Map<Integer, Integer> images = new HashMap<>();
    for (int k = 0; k < to.size(); k++) {
      Vector3D wanted = targets.get(k).subtract(shift);
      int image =
          IntStream.range(0, from.size())
              .filter(j -> turned.get(j).distance(wanted) <= TOLERANCE * size)
              .findFirst()
              .orElseThrow(() -> mismatch(period));
      images.put(to.get(k), from.get(image));
    }
    return images;
  }

  private static List<Integer> vertices(Set<List<Integer>> entities) {
    return entities.stream().filter(key -> key.size() == 1).map(key -> key.get(0)).toList();
  }

  private static Vector3D mean(List<Vector3D> points) {
    return points.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / points.size());
  }

  private static BadInputException mismatch(Period period) {
    return new BadInputException(
        "the periodic boundaries "
            + period.from()
            + " and "
            + period.to()
            + " must have the same vertices and faces after a "
            + (period.angle() == 0 ? "shift" : "turn about z by " + period.angle() + " radians")
            + ": in Gmsh, use Periodic Surface, and after bisection refine both alike");
  }
}
