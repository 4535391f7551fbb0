package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Run;

/** The spans of one fibre between splices, in their places. */
final class Route {
  /**
   * A span where it stands; in a repeat, its first copy.
   *
   * @param start from the guide's inlet
   * @param scale by which tapers have stretched the section at its start
   * @param pitch the length of the period that it is part of, or infinity
   * @param copies how often it occurs
   */
  record Placed(Span span, double start, double scale, double pitch, long copies) {
    double scaleAt(double share) {
      return scale * span.ratio(share);
    }
  }

  private static final int SAMPLES = 16;

  final double start;
  final double end;
  final List<Placed> spans = new ArrayList<>();
  private final List<Course> courses;

  Route(List<Course> courses, double start) {
    if (courses.isEmpty()) {
      throw new BadInputException(
          "each fibre needs at least one span, before and after a splice too");
    }
    this.courses = courses;
    this.start = start;
    double z = start;
    double scale = 1;
    for (Course course : courses) {
      if (course instanceof Course.Repeat repeat) {
        double at = z;
        for (Span span : repeat.period()) {
          double pitch = repeat.count() > 1 ? repeat.pitch() : Double.POSITIVE_INFINITY;
          spans.add(new Placed(span, at, scale, pitch, repeat.count()));
          at += span.length();
        }
        z += repeat.pitch() * (double) repeat.count();
      } else if (course instanceof Span span) {
        spans.add(new Placed(span, z, scale, Double.POSITIVE_INFINITY, 1));
        z += span.length();
        scale *= span.ratio(1);
      }
    }
    end = z;
  }

  double length() {
    return end - start;
  }

  Symmetry symmetry() {
    return spans.stream()
        .map(
            p -> p.span.curvature() == 0 ? p.span.symmetry() : p.span.symmetry().and(Symmetry.HALF))
        .reduce(Symmetry.QUARTER, Symmetry::and);
  }

  boolean isPlain() {
    return spans.stream().allMatch(p -> p.span.isPlain());
  }

  /** The factors by which the section is stretched, sampled along the way. */
  DoubleSummaryStatistics scales() {
    return spans.stream()
        .flatMapToDouble(
            p ->
                IntStream.rangeClosed(0, SAMPLES).mapToDouble(k -> p.scaleAt((double) k / SAMPLES)))
        .summaryStatistics();
  }

  double scaleAt(double z) {
    Placed last = spans.get(spans.size() - 1);
    if (z >= end) {
      return last.scaleAt(1);
    }
    Placed here = spans.stream().filter(p -> p.start <= z).reduce(spans.get(0), (a, b) -> b);
    return here.scaleAt(Math.min(1, (z - here.start) / here.span.length()));
  }

  /** The same arrangement of what stands for each span, in the order of {@link #spans}. */
  Run arranged(List<Run> runs) {
    List<Run> parts = new ArrayList<>();
    int next = 0;
    for (Course course : courses) {
      if (course instanceof Course.Repeat repeat) {
        parts.add(
            new Run.Sequence(runs.subList(next, next + repeat.period().size()))
                .repeated(repeat.count()));
        next += repeat.period().size();
      } else {
        parts.add(runs.get(next++));
      }
    }
    return new Run.Sequence(parts);
  }
}
