package org.ultraweak.cli.guide.mesh;

import org.ultraweak.cli.guide.method.HighestOrders;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Element;

/**
 * The size of a guide's solve, from counting alone.
 *
 * @param working the bytes of the largest factorisations
 * @param kept the bytes that recovering fields needs, as if all pieces were complex
 * @param distinctLayers those that cannot be had by doubling
 */
public record Cost(double unknowns, double working, double kept, double distinctLayers) {
  private static final double COMPLEX = 16;

  public static Cost of(Guide guide) {
    int components = guide.run().segments().get(0).system().components();
    int z = HighestOrders.of(guide).z();
    double area = 0;
    double elements = 0;
    double tests = 0;
    for (Element cell : guide.section().elements()) {
      int v = guide.section().dimension() == 1 ? 0 : cell.order().v();
      double across =
          cell.order().u()
              * Math.max(1, v)
              * (guide.section().shape(cell).corners() == 3 ? 0.6 : 1);
      double fields = components * across * z;
      area += across;
      elements += 1.3 * fields * fields;
      int e = guide.enrichment() + 1;
      tests =
          Math.max(tests, components * (cell.order().u() + e) * (v == 0 ? 1.0 : v + e) * (z + e));
    }
    double plane = (components == 6 ? 4.4 : 2.2) * area;

    double distinct = (double) guide.distinctLayers();
    double joins = distinct;
    for (Segment segment : guide.run().segments()) {
      joins += 2 * Math.log(segment.layers() + 1.0) / Math.log(2);
    }
    double layer = COMPLEX * (elements + 4 * plane * plane);
    return new Cost(
        guide.run().layers() * (components * area * z * 1.4),
        COMPLEX * (4 * tests * tests + 30 * plane * plane) + 2 * layer,
        distinct * layer + joins * COMPLEX * 4.5 * plane * plane,
        distinct);
  }

  /** The least memory that so many cells of a plane section can take, at an order. */
  static double atLeast(int cells, int order) {
    return COMPLEX * 30 * Math.pow(2.2 * 0.6 * order * order * cells, 2);
  }

  public Estimate estimate(boolean fields) {
    return new Estimate(
        unknowns,
        working + (fields ? kept : 0),
        "method.order, section.cells or the number of layers that differ");
  }
}
