package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.guide.LayerModel.Neighbours;
import org.ultraweak.core.guide.LayerModel.Site;
import org.ultraweak.core.guide.LayerStack.Extent;
import org.ultraweak.core.guide.Segment.Opening;

/**
 * Reduces a guide to one stack. Copies of something that does not depend on z are doubled; all else
 * is joined in a balanced tree, where the pieces' fingerprints still find whatever is equal.
 */
final class Reduction<S> {
  private final LayerModel<S> model;
  private final SolverContext context;
  private final boolean remember;
  private final long total;
  private final Doubling doubling;
  private final AtomicLong layersDone = new AtomicLong();

  Reduction(LayerModel<S> model, SolverContext context, boolean remember) {
    this.model = model;
    this.context = context;
    this.remember = remember;
    total = model.run().layers();
    doubling = new Doubling(model);
  }

  LayerStack<S> whole() {
    return reduce(model.run(), Extent.ZERO, new Neighbours(null, null)).closed(context.pieces());
  }

  LayerStack<S> reduce(Run run, Extent place, Neighbours around) {
    if (run instanceof Segment segment) {
      LayerModel.Layers<S> layers = model.layers(segment, place.length(), context);
      Opening own = segment.opening();
      return copies(
          segment.layers(),
          doubling.suits(segment),
          k ->
              counted(
                  layers.reduce(
                      new Site(
                          segment,
                          place.length(),
                          step(place, segment, (double) k / segment.layers()),
                          within(around, k, segment.layers(), own, own)))));
    }
    if (run instanceof Run.Repeat repeat) {
      Run period = repeat.period();
      return copies(
          repeat.count(),
          doubling.suits(repeat),
          k ->
              reduce(
                  period,
                  step(place, period, (double) k),
                  within(around, k, repeat.count(), last(period), first(period))));
    }
    List<Run> parts = ((Run.Sequence) run).parts();
    List<Extent> places = new ArrayList<>(List.of(place));
    parts.forEach(part -> places.add(step(places.get(places.size() - 1), part, 1)));
    int n = parts.size();
    return tree(
        0,
        n,
        k -> {
          int p = (int) k;
          Neighbours next =
              within(
                  around,
                  p,
                  n,
                  last(parts.get(Math.max(0, p - 1))),
                  first(parts.get(Math.min(n - 1, p + 1))));
          return reduce(parts.get(p), places.get(p), next);
        });
  }

  private LayerStack<S> copies(long count, boolean equal, LongFunction<LayerStack<S>> copy) {
    if (!equal || count <= Doubling.KINDS || !context.pieces().reuses()) {
      return tree(0, count, copy);
    }
    List<LayerStack<S>> kinds =
        context.pieces().workers().map(Doubling.KINDS, k -> copy.apply(k < 2 ? k : count - 1));
    boolean firstDiffers = !kinds.get(0).matches(kinds.get(1));
    boolean lastDiffers = !kinds.get(2).matches(kinds.get(1));
    LayerStack<S> stack =
        power(kinds.get(1), count - (firstDiffers ? 1 : 0) - (lastDiffers ? 1 : 0));
    stack = firstDiffers ? join(kinds.get(0), stack) : stack;
    return lastDiffers ? join(stack, kinds.get(2)) : stack;
  }

  /** By repeated squaring. */
  private LayerStack<S> power(LayerStack<S> stack, long count) {
    if (count == 1) {
      return stack;
    }
    LayerStack<S> half = power(stack, count / 2);
    LayerStack<S> doubled = join(half, half);
    LayerStack<S> all = count % 2 == 0 ? doubled : join(doubled, stack);
    advance(all.extent().layers() - half.extent().layers());
    return all;
  }

  private LayerStack<S> tree(long from, long to, LongFunction<LayerStack<S>> leaf) {
    if (to - from == 1) {
      return leaf.apply(from);
    }
    long middle = from + Long.highestOneBit(to - from - 1);
    List<LayerStack<S>> halves =
        context
            .pieces()
            .workers()
            .map(2, h -> h == 0 ? tree(from, middle, leaf) : tree(middle, to, leaf));
    return join(halves.get(0), halves.get(1));
  }

  private LayerStack<S> join(LayerStack<S> first, LayerStack<S> second) {
    LayerStack<S> joined = first.then(second, context.pieces());
    return remember ? joined : joined.forgetful();
  }

  private LayerStack<S> counted(LayerStack<S> stack) {
    advance(1);
    return remember ? stack : stack.forgetful();
  }

  private void advance(long layers) {
    context.progress().report("layers", Math.min(total, layersDone.addAndGet(layers)), total);
  }

  private static Extent step(Extent place, Run run, double times) {
    return place.plus(new Extent(0, times * run.length(), times * run.phase(), 0));
  }

  private static Neighbours within(
      Neighbours around, long k, long count, Opening before, Opening after) {
    return new Neighbours(
        k == 0 ? around.before() : before, k == count - 1 ? around.after() : after);
  }

  static Opening first(Run run) {
    return run.segments().get(0).opening();
  }

  static Opening last(Run run) {
    return run.segments().get(run.segments().size() - 1).opening();
  }
}
