package org.ultraweak.scattering.discrete;

import org.ultraweak.scattering.accuracy.Cost;

/**
 * Models of what a solve costs.
 *
 * @param operations the arithmetic, in floating-point operations
 */
public record SolveCost(double unknowns, double bytes, double operations) implements Cost {
  /** The cost of a direct solve for some scalar fields on a plane mesh with a boundary series. */
  public static SolveCost ofPlaneMesh(int elements, int order, int fields, int waves) {
    double local = fields * (order + 1.5) * (order + 1.5) * 0.7;
    double front = fields * order * Math.sqrt(elements) + waves;
    return new SolveCost(
        0.9 * elements * fields * order * order,
        16 * (elements * local * local + 6 * front * front),
        35 * elements * Math.pow(local, 3) + 40 * Math.pow(front, 3));
  }

  /** The cost of Maxwell's equations on a mesh in space. */
  public static SolveCost ofSolidMesh(int elements, int order, double waves) {
    double tests = 6 * Math.pow(order + 1.6, 3);
    double front = 14 * order * order * Math.pow(elements, 0.6) + waves;
    return new SolveCost(
        elements * order * order * (6.0 * order + 12),
        16 * (elements * tests * tests / 4 + 6 * front * front),
        12 * elements * Math.pow(tests, 3) + 12 * Math.pow(front, 3));
  }

  public SolveCost plus(SolveCost other) {
    return new SolveCost(
        unknowns + other.unknowns, bytes + other.bytes, operations + other.operations);
  }

  /** Whether this takes under about half a minute, the limit for an automatic choice of order. */
  public boolean isModest() {
    return operations < 1e12 && bytes < 2.5e9;
  }
}
