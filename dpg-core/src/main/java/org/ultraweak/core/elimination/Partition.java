package org.ultraweak.core.elimination;

/** A way to halve a set of items, such as elements, so that few unknowns belong to both halves. */
public interface Partition {
  /** The smaller half has at least this share of the items. */
  double LEAST_SHARE = 0.3;

  /** Moves the first half of three or more items to the front, and returns its size. */
  int split(int[] items);

  /** What a partition minimises: the unknowns that are cut, weighted against unequal halves. */
  static double cost(double cut, double share) {
    return (cut + 1) / (share * (1 - share));
  }
}
