package org.ultraweak.scattering.medium;

import static org.ultraweak.scattering.medium.Susceptibility.LENGTH;
import static org.ultraweak.scattering.medium.Susceptibility.distance;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The susceptibility of one cell. Where the medium is smooth this is the value at the centre, which
 * keeps the method spectral. A cell that a jump cuts becomes a {@link Laminate} of its two sides,
 * which removes the first-order error of a staircase.
 */
final class CellAverage {
  private static final int HALVINGS = 14;

  /** A rank-1 lattice in the cell. No two points share a coordinate, which suits flat faces. */
  private static final List<Vector3D> VOLUME =
      IntStream.range(0, 151)
          .mapToObj(j -> new Vector3D(lattice(j), lattice(17 * j), lattice(61 * j)))
          .toList();

  /** Half a sphere of directions; each is also used reversed. */
  private static final List<Vector3D> AROUND = Sphere.directions(96).subList(0, 48);

  /** The value of a cell, and whether a jump cuts it. */
  record CellValue(double[] chi, boolean cut) {}

  /** The values just either side of a jump. */
  private record Jump(double[] first, double[] second) {
    boolean onFirstSide(double[] chi) {
      return distance(chi, first) < distance(chi, second);
    }
  }

  private final Susceptibility chi;
  private final double spacing;

  CellAverage(Susceptibility chi, double spacing) {
    this.chi = chi;
    this.spacing = spacing;
  }

  /** Takes the values at the corners; bits 2, 1 and 0 of a corner's number say +x, +y and +z. */
  CellValue of(Vector3D centre, double[][] corners) {
    double[] middle = chi.at(centre);
    int far = 0;
    double most = 0;
    for (int c = 0; c < 8; c++) {
      double change = distance(middle, corners[c]);
      if (change > most) {
        far = c;
        most = change;
      }
    }
    Vector3D toCorner = new Vector3D((far >> 2) - 0.5, (far >> 1 & 1) - 0.5, (far & 1) - 0.5);
    Jump jump = most < 1e-12 ? null : bisect(centre, toCorner, middle, corners[far]);
    return jump == null
        ? new CellValue(middle, false)
        : new CellValue(laminate(centre, jump), true);
  }

  /** Halving a segment halves a smooth change along it, and leaves a jump as it is. */
  private @Nullable Jump bisect(Vector3D from, Vector3D along, double[] first, double[] last) {
    double least = 0.3 * distance(first, last);
    Jump jump = new Jump(first, last);
    double start = 0;
    double length = spacing;
    for (int step = 0; step < HALVINGS; step++) {
      length /= 2;
      double[] middle = chi.at(from.add(start + length, along));
      if (jump.onFirstSide(middle)) {
        start += length;
        jump = new Jump(middle, jump.second());
      } else {
        jump = new Jump(jump.first(), middle);
      }
      if (distance(jump.first(), jump.second()) < least) {
        return null;
      }
    }
    return jump;
  }

  private double[] laminate(Vector3D centre, Jump jump) {
    double[][] means = new double[2][LENGTH];
    int[] counts = new int[2];
    for (Vector3D offset : VOLUME) {
      double[] value = chi.at(centre.add(spacing, offset));
      int side = jump.onFirstSide(value) ? 0 : 1;
      counts[side]++;
      for (int j = 0; j < LENGTH; j++) {
        means[side][j] += (value[j] - means[side][j]) / counts[side];
      }
    }
    if (counts[0] == 0 || counts[1] == 0) {
      return means[counts[0] == 0 ? 1 : 0];
    }
    return Laminate.of(
        means[0], means[1], (double) counts[0] / VOLUME.size(), normal(centre, jump));
  }

  /** The first moment of one side over a sphere, or zero where the sides lie symmetrically. */
  private Vector3D normal(Vector3D centre, Jump jump) {
    Vector3D moment = Vector3D.ZERO;
    for (Vector3D direction : AROUND) {
      boolean ahead = jump.onFirstSide(chi.at(centre.add(spacing, direction)));
      boolean behind = jump.onFirstSide(chi.at(centre.subtract(spacing, direction)));
      if (ahead != behind) {
        moment = moment.add(ahead ? 1 : -1, direction);
      }
    }
    return moment.getNorm() == 0 ? moment : moment.normalize();
  }

  private static double lattice(int multiple) {
    return ((multiple + 75) % 151 - 75) / 151.0;
  }
}
