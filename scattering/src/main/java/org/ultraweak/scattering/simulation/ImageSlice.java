package org.ultraweak.scattering.simulation;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.scattering.imaging.Image;

/**
 * One layer of an image's points, in the plane where the coordinate along an axis is the level.
 *
 * @param box {u0, u1, v0, v1}, where u and v are the two other axes in their order
 * @param values values[i][j] is the indicator at the i-th u and the j-th v, as a share of its
 *     maximum
 */
public record ImageSlice(double level, double[] box, double[][] values) {
  /** The layer that holds a point and is normal to the axis 0, 1 or 2. */
  public static ImageSlice through(Image image, Vector3D point, int normal) {
    int across = normal == 0 ? 1 : 0;
    int up = normal == 2 ? 1 : 2;
    double[] low = image.point(-0.5, -0.5, -0.5).toArray();
    double[] high =
        image.point(image.points(0) - 0.5, image.points(1) - 0.5, image.points(2) - 0.5).toArray();
    double layer = (point.toArray()[normal] - low[normal]) / image.spacing(normal);
    int[] index = new int[3];
    index[normal] = (int) Math.min(image.points(normal) - 1, layer);
    double scale = image.maximum() > 0 ? image.maximum() : 1;
    double[][] values = new double[image.points(across)][image.points(up)];
    for (int u = 0; u < values.length; u++) {
      for (int v = 0; v < values[u].length; v++) {
        index[across] = u;
        index[up] = v;
        values[u][v] = image.at(index[0], index[1], index[2]) / scale;
      }
    }
    return new ImageSlice(
        low[normal] + (index[normal] + 0.5) * image.spacing(normal),
        new double[] {low[across], high[across], low[up], high[up]},
        values);
  }
}
