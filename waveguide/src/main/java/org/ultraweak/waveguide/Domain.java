package org.ultraweak.waveguide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ultraweak.core.geometry.Point;

/**
 * A section or a body, as far as materials are placed in it. Its axes are x (0), y (1) and r (2).
 */
interface Domain {
  /** What messages call it. */
  String noun();

  /** Whether a patch may have a range along an axis. */
  boolean hasAxis(int axis);

  /** Those axes in words. */
  String axes();

  /** The least and the greatest coordinate along an axis. */
  double[] bounds(int axis);

  Set<String> regions();

  /** Points all over it, some in each patch, at which to look at a material. */
  List<Point> samples(List<Patch> patches);

  /**
   * A place, in words, where the edge of a patch runs through a cell.
   *
   * @param margin the share of a cell, along its own edges, that does not count
   */
  Optional<String> cut(Patch patch, double margin);
}
