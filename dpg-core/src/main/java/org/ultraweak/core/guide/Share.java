package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ultraweak.core.guide.Layer.Neighbours;
import org.ultraweak.core.guide.Slab.Extent;

/** Consecutive layers that one executor reduces, with all that they need to know of the others. */
record Share(Run run, Extent place, Neighbours around) implements Serializable {
  /** Several for each slot even out unequal executors, and make a lost one cheap. */
  private static final int PER_SLOT = 8;

  /** An executor holds a stretch whole while it recovers a field. */
  private static final int MOST_REMEMBERED_LAYERS = 16;

  private static final int MOST_STRETCHES = 1 << 14;

  /**
   * Cuts a run into stretches of similar cost. Equal copies stay together, to be doubled.
   *
   * @param doubled whether the layers of a segment, or the periods of a repeat, are all equal
   */
  static List<Share> of(Run whole, Predicate<Run> doubled, int slots, boolean remember) {
    double cost = cost(whole, doubled);
    double share = cost / PER_SLOT / slots;
    double wanted = remember ? Math.min(share, MOST_REMEMBERED_LAYERS) : share;
    long grain = (long) Math.ceil(Math.max(wanted, cost / MOST_STRETCHES));
    List<Run> runs = cut(whole, doubled, grain);
    List<Share> stretches = new ArrayList<>();
    Extent place = Extent.ZERO;
    for (int k = 0; k < runs.size(); k++) {
      Run run = runs.get(k);
      var before = k == 0 ? null : Reduction.last(runs.get(k - 1));
      var after = k == runs.size() - 1 ? null : Reduction.first(runs.get(k + 1));
      stretches.add(new Share(run, place, new Neighbours(before, after)));
      place = place.plus(new Extent(run.layers(), run.length(), run.phase(), 0));
    }
    return stretches;
  }

  /** The number of layers to compute. Of equal copies those are the first, second and last. */
  private static double cost(Run run, Predicate<Run> doubled) {
    if (run instanceof Run.Sequence sequence) {
      return sequence.parts().stream().mapToDouble(part -> cost(part, doubled)).sum();
    }
    double copies = (double) (doubled.test(run) ? Math.min(3, count(run)) : count(run));
    return run instanceof Run.Repeat repeat ? copies * cost(repeat.period(), doubled) : copies;
  }

  private static List<Run> cut(Run run, Predicate<Run> doubled, long grain) {
    if (run instanceof Run.Sequence sequence) {
      return packed(
          sequence.parts().stream().flatMap(part -> cut(part, doubled, grain).stream()).toList(),
          doubled,
          grain);
    }
    long count = count(run);
    if (count > 3 && doubled.test(run)) {
      return List.of(run);
    }
    List<Run> runs = new ArrayList<>();
    long step = Math.max(1, (long) (grain / (cost(run, doubled) / (double) count)));
    for (long from = 0; from < count; from += step) {
      long copies = Math.min(step, count - from);
      if (run instanceof Segment segment) {
        double thickness = segment.length() / (double) count;
        runs.add(segment.part(from * thickness, (from + copies) * thickness, copies));
      } else if (run instanceof Run.Repeat repeat) {
        Run period = repeat.period();
        runs.addAll(copies == 1 ? cut(period, doubled, grain) : List.of(period.repeated(copies)));
      }
    }
    return runs;
  }

  private static List<Run> packed(List<Run> runs, Predicate<Run> doubled, long grain) {
    List<Run> packs = new ArrayList<>();
    for (int from = 0, to = 0; from < runs.size(); from = to) {
      double cost = cost(runs.get(to++), doubled);
      while (to < runs.size() && cost + cost(runs.get(to), doubled) <= (double) grain) {
        cost += cost(runs.get(to++), doubled);
      }
      packs.add(new Run.Sequence(runs.subList(from, to)));
    }
    return packs;
  }

  private static long count(Run run) {
    return run instanceof Run.Repeat repeat ? repeat.count() : run.layers();
  }
}
