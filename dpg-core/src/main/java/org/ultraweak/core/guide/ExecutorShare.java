package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.guide.LayerModel.Neighbours;
import org.ultraweak.core.guide.LayerStack.Extent;

/** Consecutive layers that one executor reduces, with all that they need to know of the others. */
record ExecutorShare(Run run, Extent place, Neighbours around) implements Serializable {
  /** Several for each slot even out unequal executors, and make a lost one cheap. */
  private static final int PER_SLOT = 8;

  /** An executor holds a share whole while it recovers a field. */
  private static final int MOST_REMEMBERED_LAYERS = 16;

  private static final int MOST_SHARES = 1 << 14;

  /** Cuts a run into shares of similar cost. Equal copies stay together, to be doubled. */
  static List<ExecutorShare> of(Run whole, Doubling doubling, int slots, boolean remember) {
    double cost = (double) doubling.cost(whole);
    double even = cost / PER_SLOT / slots;
    double wanted = remember ? Math.min(even, MOST_REMEMBERED_LAYERS) : even;
    long grain = (long) Math.ceil(Math.max(wanted, cost / MOST_SHARES));
    List<Run> runs = cut(whole, doubling, grain);
    List<ExecutorShare> shares = new ArrayList<>();
    Extent place = Extent.ZERO;
    for (int k = 0; k < runs.size(); k++) {
      Run run = runs.get(k);
      var before = k == 0 ? null : Reduction.last(runs.get(k - 1));
      var after = k == runs.size() - 1 ? null : Reduction.first(runs.get(k + 1));
      shares.add(new ExecutorShare(run, place, new Neighbours(before, after)));
      place = place.plus(new Extent(run.layers(), run.length(), run.phase(), 0));
    }
    return shares;
  }

  private static List<Run> cut(Run run, Doubling doubling, long grain) {
    if (run instanceof Run.Sequence sequence) {
      return packed(
          sequence.parts().stream().flatMap(part -> cut(part, doubling, grain).stream()).toList(),
          doubling,
          grain);
    }
    long count = Doubling.copies(run);
    if (count > Doubling.KINDS && doubling.suits(run)) {
      return List.of(run);
    }
    List<Run> runs = new ArrayList<>();
    long step = Math.max(1, grain / (doubling.cost(run) / count));
    for (long from = 0; from < count; from += step) {
      long copies = Math.min(step, count - from);
      if (run instanceof Segment segment) {
        double thickness = segment.length() / (double) count;
        runs.add(segment.part(from * thickness, (from + copies) * thickness, copies));
      } else if (run instanceof Run.Repeat repeat) {
        Run period = repeat.period();
        runs.addAll(copies == 1 ? cut(period, doubling, grain) : List.of(period.repeated(copies)));
      }
    }
    return runs;
  }

  private static List<Run> packed(List<Run> runs, Doubling doubling, long grain) {
    List<Run> packs = new ArrayList<>();
    for (int from = 0, to = 0; from < runs.size(); from = to) {
      long cost = doubling.cost(runs.get(to++));
      while (to < runs.size() && cost + doubling.cost(runs.get(to)) <= grain) {
        cost += doubling.cost(runs.get(to++));
      }
      packs.add(new Run.Sequence(runs.subList(from, to)));
    }
    return packs;
  }
}
