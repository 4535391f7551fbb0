package org.ultraweak.core.topology;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.VolumeMap;

/**
 * A cell of a volume, or a tetrahedron that bisection has cut from one.
 *
 * @param root the number of the unrefined cell
 * @param corners the numbers of its vertices
 * @param inRoot the reference coordinates of its corners in the root; empty for the root itself
 * @param rootFaces for each of its faces, the index of the root's face that holds it, or −1
 * @param firstHalf the number of the first of its two halves, or −1 if it is whole
 */
record VolumeCell(int root, int[] corners, double[][] inRoot, int[] rootFaces, int firstHalf)
    implements Serializable {
  static VolumeCell root(int number, Volume.Cell cell) {
    int faces = 2 + cell.corners().length / 2;
    return new VolumeCell(
        number, cell.corners(), new double[0][], IntStream.range(0, faces).toArray(), -1);
  }

  VolumeCell halvedInto(int first) {
    return new VolumeCell(root, corners, inRoot, rootFaces, first);
  }

  /**
   * The half in which a new vertex, in the middle between two corners, takes the second's place.
   */
  VolumeCell half(int kept, int replaced, int middle) {
    int[] vertices = corners.clone();
    vertices[replaced] = middle;
    double[][] places = new double[4][];
    Arrays.setAll(places, k -> k == replaced ? between(kept, replaced) : place(k));
    List<ProductEntity> faces = ReferenceCell.TETRAHEDRON.faces();
    int[] outer = new int[4];
    Arrays.setAll(
        outer,
        f ->
            Arrays.stream(ReferenceCell.TETRAHEDRON.corners(faces.get(f))).anyMatch(k -> k == kept)
                ? rootFaces[f]
                : -1);
    return new VolumeCell(root, vertices, places, outer, -1);
  }

  /** The middle between two corners, in the root's reference coordinates. */
  double[] between(int a, int b) {
    double[] middle = new double[3];
    Arrays.setAll(middle, i -> (place(a)[i] + place(b)[i]) / 2);
    return middle;
  }

  /** The root's map, taken on this part of it. */
  void evaluate(VolumeMap map, double u, double v, double w, double[] out) {
    if (inRoot.length == 0) {
      map.evaluate(u, v, w, out);
      return;
    }
    map.evaluate(toRoot(0, u, v, w), toRoot(1, u, v, w), toRoot(2, u, v, w), out);
    for (int row = 3; row < 12; row += 3) {
      double a = out[row];
      double b = out[row + 1];
      double c = out[row + 2];
      for (int j = 0; j < 3; j++) {
        out[row + j] = a * edge(0, j) + b * edge(1, j) + c * edge(2, j);
      }
    }
  }

  /** The reference coordinates here of a point that is given by those in the root. */
  double[] fromRoot(double... at) {
    if (inRoot.length == 0) {
      return at;
    }
    Vector3D[] edges = new Vector3D[3];
    Arrays.setAll(edges, j -> new Vector3D(edge(0, j), edge(1, j), edge(2, j)));
    Vector3D offset = new Vector3D(at).subtract(new Vector3D(inRoot[0]));
    double[] local = new double[3];
    for (int j = 0; j < 3; j++) {
      Vector3D normal = edges[(j + 1) % 3].crossProduct(edges[(j + 2) % 3]);
      local[j] = normal.dotProduct(offset) / normal.dotProduct(edges[j]);
    }
    return local;
  }

  private double[] place(int corner) {
    return inRoot.length > 0
        ? inRoot[corner]
        : IntStream.range(0, 3)
            .mapToDouble(i -> SolidShape.TETRAHEDRON.coordinate(corner, i))
            .toArray();
  }

  private double toRoot(int i, double u, double v, double w) {
    return inRoot[0][i] + u * edge(i, 0) + v * edge(i, 1) + w * edge(i, 2);
  }

  private double edge(int i, int j) {
    return inRoot[j + 1][i] - inRoot[0][i];
  }
}
