package org.ultraweak.core.adapt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.solve.Solution;

/**
 * One step of hp refinement of a guide. A segment is refined as a whole, judged by a few layers.
 */
final class GuideRefinement {
  private static final int HIGHEST_ORDER = 10;
  private static final int SAMPLES = 3;

  /** The most waves whose residuals are looked at, beside the solution's own. */
  private static final int WAVES = 4;

  /** A wave counts if its residual is this share of the largest. */
  private static final double LOUD = 0.3;

  /** The middle of a layer that stands for so many of the segment with the given number. */
  private record SamplePlane(int segment, double z, double weight) {}

  private record Candidate(GuideSolution wave, SamplePlane sample, int element, double residual) {}

  private GuideRefinement() {}

  /** Cuts the end layers off each segment, since singular edges lie where segments meet. */
  private static Guide separated(Guide guide) {
    int order =
        guide.section().elements().stream().mapToInt(e -> e.order().z()).max().orElseThrow();
    return guide.withRun(guide.run().map(s -> separated(s.order() > 0 ? s : s.withOrder(order))));
  }

  /** Refines the elements that hold a share of the squared residuals. */
  static Guide of(GuideSolution solution, double share) {
    Guide guide = separated(solution.guide());
    List<SamplePlane> samples = new ArrayList<>();
    sample(guide.run(), 0, 1, 0, samples);
    double[] planes = samples.stream().mapToDouble(SamplePlane::z).toArray();
    List<Candidate> candidates = new ArrayList<>();
    for (GuideSolution wave : waves(solution)) {
      List<double[]> residuals = wave.along(planes, (_, layer) -> layer.residuals());
      for (int k = 0; k < planes.length; k++) {
        double scale = Math.sqrt(samples.get(k).weight) / wave.residual();
        for (int e = 0; e < residuals.get(k).length; e++) {
          candidates.add(new Candidate(wave, samples.get(k), e, scale * residuals.get(k)[e]));
        }
      }
    }
    Map<Integer, Element> cells = new HashMap<>();
    guide.section().elements().forEach(cell -> cells.put(cell.cell(), cell));
    Map<Element, ElementRefinement> across = new HashMap<>();
    Map<Integer, ElementRefinement> along = new HashMap<>();
    Map<List<Object>, Solution> layers = new HashMap<>();
    double[] residuals = candidates.stream().mapToDouble(Candidate::residual).toArray();
    for (int marked : ElementRefinement.bulk(residuals, share)) {
      Candidate c = candidates.get(marked);
      Solution layer =
          layers.computeIfAbsent(List.of(c.wave, c.sample), _ -> c.wave.layerAt(c.sample.z));
      ElementRefinement wish =
          ElementRefinement.of(layer, c.element, HIGHEST_ORDER, invariant(guide));
      across.merge(
          Objects.requireNonNull(cells.get(layer.mesh().elements().get(c.element).cell())),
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

  /** The solution, and the waves with the largest residuals among those that can enter. */
  private static List<GuideSolution> waves(GuideSolution solution) {
    ScatteringMatrix s = solution.scattering();
    List<GuideSolution> entering =
        s.channels().stream()
            .filter(channel -> s.isResolved(channel, channel))
            .map(channel -> solution.launching(Map.of(channel, Complex.ONE)))
            .sorted(Comparator.comparingDouble(GuideSolution::residual).reversed())
            .limit(WAVES)
            .toList();
    return Stream.concat(
            Stream.of(solution),
            entering.stream().filter(w -> w.residual() >= LOUD * entering.getFirst().residual()))
        .filter(wave -> wave.residual() > 0)
        .toList();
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
  private static void sample(Run run, double z, double weight, int number, List<SamplePlane> into) {
    if (run instanceof Run.Sequence(List<Run> parts)) {
      double start = z;
      int next = number;
      for (Run part : parts) {
        sample(part, start, weight, next, into);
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
        sample(repeat.period(), start, weight * count / taken, number, into);
      } else {
        into.add(new SamplePlane(number, start + run.length() / count / 2, weight * count / taken));
      }
    }
  }
}
