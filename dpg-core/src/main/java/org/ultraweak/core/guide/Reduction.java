package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.element.Formulation;
import org.ultraweak.core.guide.Layer.Neighbours;
import org.ultraweak.core.guide.LayerStack.Extent;
import org.ultraweak.core.guide.Segment.Opening;

/**
 * Reduces a guide to one stack. Copies of something that does not depend on z are doubled; all else
 * is joined in a balanced tree, where the pieces' fingerprints still find whatever is equal.
 */
final class Reduction {
  private final Guide guide;
  private final SolverContext context;
  private final boolean remember;
  private final Doubling doubling;
  private final AtomicLong layersDone = new AtomicLong();

  Reduction(Guide guide, SolverContext context, boolean remember) {
    this.guide = guide;
    this.context = context;
    this.remember = remember;
    doubling = Doubling.of(guide);
  }

  LayerStack whole() {
    return reduce(PortLayers.added(guide), Extent.ZERO, new Neighbours(null, null))
        .closed(context.pieces());
  }

  LayerStack reduce(Run run, Extent place, Neighbours around) {
    if (run instanceof Segment segment) {
      Formulation formulation =
          Layer.formulation(guide, segment, segment.shape().from(-place.length()).jacobian());
      Opening own = segment.opening();
      return copies(
          segment.layers(),
          doubling.suits(segment),
          k ->
              layer(
                  segment,
                  formulation,
                  step(place, segment, (double) k / segment.layers()),
                  within(around, k, segment.layers(), own, own)));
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

  private LayerStack copies(long count, boolean equal, LongFunction<LayerStack> copy) {
    if (!equal || count <= Doubling.KINDS || !context.pieces().reuses()) {
      return tree(0, count, copy);
    }
    List<LayerStack> kinds =
        context.pieces().workers().map(Doubling.KINDS, k -> copy.apply(k < 2 ? k : count - 1));
    boolean firstDiffers = !kinds.get(0).matches(kinds.get(1));
    boolean lastDiffers = !kinds.get(2).matches(kinds.get(1));
    LayerStack stack = power(kinds.get(1), count - (firstDiffers ? 1 : 0) - (lastDiffers ? 1 : 0));
    stack = firstDiffers ? join(kinds.get(0), stack) : stack;
    return lastDiffers ? join(stack, kinds.get(2)) : stack;
  }

  /** By repeated squaring. */
  private LayerStack power(LayerStack stack, long count) {
    if (count == 1) {
      return stack;
    }
    LayerStack half = power(stack, count / 2);
    LayerStack doubled = join(half, half);
    LayerStack all = count % 2 == 0 ? doubled : join(doubled, stack);
    advance(all.extent().layers() - half.extent().layers());
    return all;
  }

  private LayerStack tree(long from, long to, LongFunction<LayerStack> leaf) {
    if (to - from == 1) {
      return leaf.apply(from);
    }
    long middle = from + Long.highestOneBit(to - from - 1);
    List<LayerStack> halves =
        context
            .pieces()
            .workers()
            .map(2, h -> h == 0 ? tree(from, middle, leaf) : tree(middle, to, leaf));
    return join(halves.get(0), halves.get(1));
  }

  private LayerStack join(LayerStack first, LayerStack second) {
    LayerStack joined = first.then(second, context.pieces());
    return remember ? joined : joined.forgetful();
  }

  private LayerStack layer(
      Segment segment, Formulation formulation, Extent place, Neighbours around) {
    LayerStack stack = Layer.reduce(guide, segment, formulation, place, around, context);
    advance(1);
    return remember ? stack : stack.forgetful();
  }

  private void advance(long layers) {
    long total = guide.run().layers();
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
