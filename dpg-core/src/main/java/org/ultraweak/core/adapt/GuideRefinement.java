package org.ultraweak.core.adapt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.solve.Solution;

/**
 * One step of hp refinement of a guide. A segment is refined as a whole, judged by a few layers.
 */
final class GuideRefinement {
  private static final double BULK = 0.9;
  private static final int HIGHEST_ORDER = 10;
  private static final int SAMPLES = 3;

  /** A layer that stands for so many of the segment with the given number. */
  private record SampleLayer(int segment, Solution layer, double weight) {}

  private record Candidate(SampleLayer sample, int element) {}

  private GuideRefinement() {}

  /** Cuts the end layers off each segment, since singular edges lie where segments meet. */
  static Guide separated(Guide guide) {
    int order =
        guide.section().elements().stream().mapToInt(e -> e.order().z()).max().orElseThrow();
    return guide.withRun(guide.run().map(s -> separated(s.order() > 0 ? s : s.withOrder(order))));
  }

  static Guide of(GuideSolution solution) {
    Guide guide = solution.guide();
    List<SampleLayer> samples = new ArrayList<>();
    sample(solution, guide.run(), 0, 1, 0, samples);
    List<Candidate> candidates = new ArrayList<>();
    List<Double> residuals = new ArrayList<>();
    for (SampleLayer sample : samples) {
      double[] own = sample.layer.residuals();
      for (int e = 0; e < own.length; e++) {
        candidates.add(new Candidate(sample, e));
        residuals.add(own[e] * Math.sqrt(sample.weight));
      }
    }
    Map<Integer, Element> cells = new HashMap<>();
    guide.section().elements().forEach(cell -> cells.put(cell.cell(), cell));
    Map<Element, ElementRefinement> across = new HashMap<>();
    Map<Integer, ElementRefinement> along = new HashMap<>();
    for (int marked :
        ElementRefinement.bulk(residuals.stream().mapToDouble(r -> r).toArray(), BULK)) {
      Candidate c = candidates.get(marked);
      ElementRefinement wish =
          ElementRefinement.of(c.sample.layer, c.element, HIGHEST_ORDER, invariant(guide));
      across.merge(
          Objects.requireNonNull(cells.get(c.sample.layer.mesh().elements().get(c.element).cell())),
          wish,
          ElementRefinement::and);
      along.merge(c.sample.segment, wish, ElementRefinement::and);
    }
    Iterator<Integer> numbers = IntStream.range(0, guide.run().segments().size()).iterator();
    return guide
        .withSection(ElementRefinement.apply(guide.section(), across))
        .withRun(
            guide
                .run()
                .map(s -> refined(s, along.getOrDefault(numbers.next(), ElementRefinement.NONE))));
  }

  /** Order 1 along one axis of every cell, beside higher ones, says that nothing varies there. */
  private static Set<Integer> invariant(Guide guide) {
    List<Integer> lowest =
        Stream.of(0, 1)
            .filter(axis ->
                guide.section().elements().stream().allMatch(e -> e.order().along(axis) == 1))
            .toList();
    return lowest.size() == 1 ? Set.copyOf(lowest) : Set.of();
  }

  private static Run refined(Segment segment, ElementRefinement wish) {
    if (wish.split().contains(2)) {
      return separated(segment.withLayers(2 * segment.layers()));
    }
    return wish.raise().contains(2) ? segment.withOrder(segment.order() + 1) : segment;
  }

  private static Run separated(Segment s) {
    long n = s.layers();
    double h = s.length() / n;
    if (n == 1) {
      return s;
    }
    Segment first = s.part(0, h, 1);
    Segment last = s.part(s.length() - h, s.length(), 1);
    return n == 2 ? Run.of(first, last) : Run.of(first, s.part(h, s.length() - h, n - 2), last);
  }

  /** Samples a run that starts at z, whose first segment has the given number. */
  private static void sample(
      GuideSolution solution,
      Run run,
      double z,
      double weight,
      int number,
      List<SampleLayer> into) {
    if (run instanceof Run.Sequence sequence) {
      double start = z;
      int next = number;
      for (Run part : sequence.parts()) {
        sample(solution, part, start, weight, next, into);
        start += part.length();
        next += part.segments().size();
      }
      return;
    }
    long count = run instanceof Run.Repeat repeat ? repeat.count() : run.layers();
    long taken = Math.min(count, SAMPLES);
    for (long k = 0; k < taken; k++) {
      long copy = taken == 1 ? 0 : k * (count - 1) / (taken - 1);
      double start = z + run.length() * copy / count;
      if (run instanceof Run.Repeat repeat) {
        sample(solution, repeat.period(), start, weight * count / taken, number, into);
      } else {
        into.add(
            new SampleLayer(
                number,
                solution.layerAt(start + run.length() / count / 2),
                weight * count / taken));
      }
    }
  }
}
