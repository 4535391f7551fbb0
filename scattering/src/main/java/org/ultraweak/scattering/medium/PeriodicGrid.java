package org.ultraweak.scattering.medium;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/**
 * A periodic cube of size³ cells, a little over four radii wide. The ball lies in the block of
 * (size/2)³ cells about the origin, whose cell (i, j, k) has the number (i side + j) side + k.
 *
 * @param size the paper's N
 * @param radius of the medium's ball
 */
record PeriodicGrid(int size, double radius) {
  static final int SMALLEST = 12;
  static final int LARGEST = 512;

  /** Cells by which the period exceeds four radii: room for the kernel's cut-off. */
  static final int MARGIN = 4;

  PeriodicGrid {
    if (size < SMALLEST || size > LARGEST || size % 2 != 0) {
      throw new BadInputException(
          "the grid must be an even number from " + SMALLEST + " to " + LARGEST + ", not " + size);
    }
  }

  double spacing() {
    return 4 * radius / (size - MARGIN);
  }

  double period() {
    return size * spacing();
  }

  double cellVolume() {
    return Math.pow(spacing(), 3);
  }

  /** Cells along an edge of the block. */
  int side() {
    return size / 2;
  }

  /** Where the centres of the cells with this index lie, along any axis. */
  double coordinate(double index) {
    return (index - (side() - 1) / 2.0) * spacing();
  }

  /** The inverse of {@link #coordinate}. */
  double index(double coordinate) {
    return coordinate / spacing() + (side() - 1) / 2.0;
  }

  Vector3D point(double i, double j, double k) {
    return new Vector3D(coordinate(i), coordinate(j), coordinate(k));
  }

  Vector3D centre(int cell) {
    int row = cell / side();
    int plane = row / side();
    return point(plane, row % side(), cell % side());
  }

  boolean isCentre(Vector3D point) {
    return Arrays.stream(point.toArray())
        .map(this::index)
        .allMatch(index -> Math.abs(index - Math.rint(index)) < 1e-10);
  }

  /** Whether a cell with this centre may touch the ball. */
  boolean touchesBall(Vector3D centre) {
    return centre.getNorm() < radius + Math.sqrt(0.75) * spacing();
  }
}
