package org.ultraweak.waveguide.plan;

import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.stability.Stability;

/**
 * The size of a guide's solve, from counting alone.
 *
 * @param working the bytes of the largest factorisations
 * @param kept the bytes that recovering fields needs, as if all pieces were complex
 * @param distinctLayers those that cannot be had by doubling
 */
public record GuideCost(double unknowns, double working, double kept, double distinctLayers) {
  private static final double COMPLEX = 16;
  private static final int LANCZOS_VECTORS = 30;

  public static GuideCost of(Guide guide) {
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
    return new GuideCost(
        guide.run().layers() * (components * area * z * 1.4),
        COMPLEX * (4 * tests * tests + 30 * plane * plane) + 2 * layer,
        distinct * layer + joins * COMPLEX * 4.5 * plane * plane,
        distinct);
  }

  /** The unknowns of the fields alone, without the traces. */
  private static double fieldUnknowns(Guide guide) {
    int components = guide.run().segments().get(0).system().components();
    Mesh section = guide.section();
    return components
        * sum(
            section,
            guide.run(),
            0,
            guide.run().length(),
            (cell, p) ->
                (double) p.z()
                    * (section.dimension() == 1
                        ? p.u()
                        : section.shape(cell).corners() == 3
                            ? p.u() * (p.u() + 1) / 2.0
                            : p.u() * p.v()));
  }

  /** The Lagrange nodes of the elements between two z; a layer that is cut counts by its share. */
  public static double nodes(Guide guide, double from, double to) {
    boolean plane = guide.section().dimension() == 2;
    return sum(
        guide.section(),
        guide.run(),
        from,
        to,
        (cell, p) -> (p.u() + 1.0) * (plane ? p.v() + 1 : 1) * (p.z() + 1));
  }

  /**
   * Adds up a count over the open elements between two z, which are measured from the run's start.
   */
  private static double sum(
      Mesh section, Run run, double from, double to, ToDoubleBiFunction<Element, Order> count) {
    double start = Math.max(0, from);
    double end = Math.min(run.length(), to);
    if (!(end > start)) {
      return 0;
    }
    if (run instanceof Segment segment) {
      double layer =
          section.elements().stream()
              .filter(cell -> segment.opening().test(section.centre(cell)))
              .mapToDouble(cell ->
                  count.applyAsDouble(
                      cell,
                      segment.order() == 0 ? cell.order() : cell.order().with(2, segment.order())))
              .sum();
      return layer * segment.layers() * (end - start) / segment.length();
    }
    if (run instanceof Run.Repeat repeat) {
      double period = repeat.period().length();
      double first = Math.floor(start / period);
      double last = Math.floor(end / period);
      return (last - first) * sum(section, repeat.period(), 0, period, count)
          + sum(section, repeat.period(), 0, end - last * period, count)
          - sum(section, repeat.period(), 0, start - first * period, count);
    }
    double total = 0;
    double z = 0;
    for (Run part : ((Run.Sequence) run).parts()) {
      total += sum(section, part, start - z, end - z, count);
      z += part.length();
    }
    return total;
  }

  /** The least memory that so many cells of a plane section can take, at an order. */
  public static double atLeast(int cells, int order) {
    return COMPLEX * 30 * Math.pow(2.2 * 0.6 * order * order * cells, 2);
  }

  /**
   * For a reduced section, whose basis and layers are found only while it is solved. This counts
   * the sparse factors of the section; the layers then take as much of the free heap as they need.
   */
  public static GuideCost ofReduced(int cells) {
    return ofModes(cells, 24);
  }

  /** Of a volume mesh, which always keeps its factors. */
  public static GuideCost ofVolume(double unknowns, double bytes) {
    return new GuideCost(unknowns, bytes, 0, 0);
  }

  /** Of this guide and one over another part of its section, which are solved in turn and kept. */
  public GuideCost beside(GuideCost other) {
    return new GuideCost(
        unknowns + other.unknowns,
        Math.max(working, other.working),
        kept + other.kept,
        Math.max(distinctLayers, other.distinctLayers));
  }

  /** The peak memory, with or without what recovering fields needs. */
  public double bytes(boolean fields) {
    return working + (fields ? kept : 0);
  }

  /** The same with the vectors of the eigenvalue iteration for the stability constants. */
  public static double bytesForStability(Guide guide) {
    if (guide.run().layers() > Stability.MAX_LAYERS) {
      throw new BadInputException(
          "stability takes at most "
              + Stability.MAX_LAYERS
              + " layers. Shorten the segment, or lower its layers.");
    }
    double fields = fieldUnknowns(guide);
    if (fields > Stability.MAX_UNKNOWNS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "stability takes at most %,d unknowns, and this guide has over %,.0f. Measure a shorter guide, as alpha of a uniform one falls as 1/L.",
              Stability.MAX_UNKNOWNS,
              fields));
    }
    GuideCost solve = of(guide);
    return solve.bytes(true) + LANCZOS_VECTORS * COMPLEX * solve.unknowns;
  }

  /** For an eigenproblem that starts from so many cells and finds so many modes. */
  public static GuideCost ofModes(int cells, int modes) {
    double unknowns = 100.0 * cells + 2000 + 30 * modes;
    // The sparse factors take about 20 kB for each unknown, and each mode five vectors.
    return new GuideCost(unknowns, (2e4 + 5 * COMPLEX * modes) * unknowns, 0, 0);
  }
}
