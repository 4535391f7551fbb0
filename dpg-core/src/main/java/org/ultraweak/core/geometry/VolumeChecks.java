package org.ultraweak.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;

/** Refuses the cells that would make a volume mean something other than the space they fill. */
final class VolumeChecks {
  /** A cell is flat if det J is below this share of the product of its axes' lengths. */
  private static final double FLAT = 1e-10;

  /** How far beyond a face another cell is sought, as a share of the way from the centre. */
  private static final double BEYOND = 1e-4;

  /** The steps along an edge between the points at which a map is sampled. */
  private static final int STEPS = 3;

  private static final Map<SolidShape, List<double[]>> SAMPLES = byShape(VolumeChecks::lattice);
  private static final Map<SolidShape, List<int[]>> FACES = byShape(SolidShape::faces);

  private VolumeChecks() {}

  /** Reference points spread over a cell, its corners among them. */
  static List<double[]> samples(SolidShape shape) {
    return Objects.requireNonNull(SAMPLES.get(shape));
  }

  /** The cell, or its mirror image in the reference coordinates, whichever has det J > 0. */
  static Volume.Cell rightHanded(Volume.Cell cell) {
    double[] m = new double[12];
    int signs = 0;
    for (double[] at : samples(cell.shape())) {
      cell.map().evaluate(at[0], at[1], at[2], m);
      double det = VolumeMaps.determinant(m);
      double lengths = 1;
      for (int j = 3; j < 6; j++) {
        lengths *= m[j] * m[j] + m[3 + j] * m[3 + j] + m[6 + j] * m[6 + j];
      }
      signs += Math.abs(det) > FLAT * Math.sqrt(lengths) ? (int) Math.signum(det) : 0;
    }
    if (Math.abs(signs) < samples(cell.shape()).size()) {
      throw new BadInputException(
          "the element at "
              + describe(cell.centre())
              + " is flat or partly inverted: mend the mesh there, or make it finer where it is curved");
    }
    if (signs > 0) {
      return cell;
    }
    int n = cell.shape().base().corners();
    int[] corners = new int[cell.corners().length];
    Arrays.setAll(corners, k -> cell.corners()[k / n * n + (n - k % n) % n]);
    return new Volume.Cell(cell.shape(), cell.region(), corners, VolumeMaps.mirrored(cell.map()));
  }

  /** The faces that one cell alone has. Two cells that share a face must lie on its two sides. */
  static List<Volume.Face> outerFaces(List<Volume.Cell> cells, Map<FaceKey, String> names) {
    // A bit for each sense in which the face's corners have been met.
    Map<FaceKey, Integer> senses = new HashMap<>();
    for (Volume.Cell cell : cells) {
      for (int[] face : faces(cell)) {
        int[] corners = vertices(cell, face);
        int sense = sense(corners);
        if (senses.merge(FaceKey.of(corners), sense, (a, b) -> (a & b) == 0 ? a | b : 0) == 0) {
          throw new BadInputException(
              "two elements lie on the same side of their face at "
                  + describe(onFace(cell, face, -1, 0))
                  + ", so one is inverted or they overlap: mend the mesh there");
        }
      }
    }
    List<Volume.Face> outer = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      List<int[]> faces = faces(cells.get(c));
      for (int f = 0; f < faces.size(); f++) {
        FaceKey key = FaceKey.of(vertices(cells.get(c), faces.get(f)));
        if (senses.getOrDefault(key, 0) != 3) {
          outer.add(new Volume.Face(c, f, names.getOrDefault(key, Section.WALL)));
        }
      }
    }
    return List.copyOf(outer);
  }

  /**
   * Looks for another cell just outside each face of the boundary. The face would be a wall, which
   * the user did not draw.
   */
  static void requireApart(Volume volume) {
    for (Volume.Face outer : volume.faces()) {
      Volume.Cell cell = volume.cells().get(outer.cell());
      int[] face = faces(cell).get(outer.face());
      for (int corner = -1; corner < face.length; corner++) {
        if (isInAnother(volume, outer.cell(), onFace(cell, face, corner, BEYOND))) {
          String place = describe(onFace(cell, face, corner, 0));
          throw new BadInputException(
              isInAnother(volume, outer.cell(), onFace(cell, face, corner, -0.2))
                  ? "elements overlap at "
                      + place
                      + ": in Gmsh, join the volumes with BooleanFragments or cut one out of the other"
                  : "elements touch at "
                      + place
                      + " without sharing the nodes of a face, so a wall would part them: in Gmsh, join the volumes with BooleanFragments or Coherence");
        }
      }
    }
  }

  static String describe(Point point) {
    return String.format(
        Locale.ROOT, "(x, y, z) = (%.4g, %.4g, %.4g)", point.x(), point.y(), point.z());
  }

  private static boolean isInAnother(Volume volume, int cell, Point point) {
    return volume.positions(point).anyMatch(position -> position.cell() != cell);
  }

  /** The middle of a face, or halfway from there to one of its corners, moved outwards. */
  private static Point onFace(Volume.Cell cell, int[] face, int corner, double beyond) {
    double[] at = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (int k : face) {
        at[axis] += (double) cell.shape().coordinate(k, axis) / face.length;
      }
      at[axis] =
          corner < 0 ? at[axis] : (at[axis] + cell.shape().coordinate(face[corner], axis)) / 2;
      at[axis] += beyond * (at[axis] - cell.shape().centre(axis));
    }
    return cell.point(at[0], at[1], at[2]);
  }

  /** 1 if the lesser neighbour of the least vertex follows it, and 2 if it precedes it. */
  private static int sense(int[] corners) {
    int n = corners.length;
    int least = 0;
    for (int k = 1; k < n; k++) {
      least = corners[k] < corners[least] ? k : least;
    }
    return corners[(least + 1) % n] < corners[(least + n - 1) % n] ? 1 : 2;
  }

  private static List<int[]> faces(Volume.Cell cell) {
    return Objects.requireNonNull(FACES.get(cell.shape()));
  }

  private static int[] vertices(Volume.Cell cell, int[] face) {
    int[] vertices = new int[face.length];
    Arrays.setAll(vertices, k -> cell.corners()[face[k]]);
    return vertices;
  }

  private static List<double[]> lattice(SolidShape shape) {
    int n = STEPS + 1;
    return IntStream.range(0, n * n * n)
        .mapToObj(k ->
            IntStream.of(k % n, k / n % n, k / n / n)
                .mapToDouble(i -> (double) i / STEPS)
                .toArray())
        .filter(at -> shape.distance(at[0], at[1], at[2]) < 1e-9)
        .toList();
  }

  private static <T> Map<SolidShape, T> byShape(Function<SolidShape, T> value) {
    return Stream.of(SolidShape.values())
        .collect(Collectors.toUnmodifiableMap(shape -> shape, value));
  }
}
