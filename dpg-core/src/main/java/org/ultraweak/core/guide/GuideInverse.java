package org.ultraweak.core.guide;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.Inverse;
import org.ultraweak.core.assembly.MeshInverse;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;

/** The inverse on the fields of all layers of a guide in turn. */
final class GuideInverse implements Inverse {
  /** What the way up leaves at one place in the tree of joins for the way down. */
  private record UpwardSweep(Vector unknowns, Vector passedOn, List<UpwardSweep> children) {}

  private final LayerStack<Solution> root;
  private final Workers workers;
  private final IdentityHashMap<Layer, MeshInverse> layers = new IdentityHashMap<>();
  private final IdentityHashMap<LayerStack<Solution>, Long> sizes = new IdentityHashMap<>();

  GuideInverse(Guide guide, Solver solver) {
    this(new Reduction<>(FullLayers.of(guide), solver.context(), true).whole(), solver.workers());
  }

  /** On the factors of a guide that was solved with its layers kept. */
  GuideInverse(LayerStack<Solution> root, Workers workers) {
    this.root = root;
    this.workers = workers;
    prepare(root);
  }

  @Override
  public long unknowns() {
    return root.extent().unknowns();
  }

  @Override
  public int size() {
    return size(root);
  }

  @Override
  public Vector times(Vector x) {
    Vector fields = x.slice(0, x.size());
    backward(root, fields, 0, forward(root, fields, 0), new Vector(root.keys().length));
    return fields;
  }

  private long prepare(LayerStack<Solution> stack) {
    Long known = sizes.get(stack);
    if (known != null) {
      return known;
    }
    if (stack.layer() instanceof Layer layer) {
      layers.put(layer, new MeshInverse(layer.assembly(), layer.elimination()));
    }
    long size =
        stack.layer() instanceof Layer layer
            ? inverse(layer).size()
            : stack.children().stream().mapToLong(child -> prepare(child.stack())).sum();
    sizes.put(stack, size);
    return size;
  }

  private UpwardSweep forward(LayerStack<Solution> stack, Vector fields, int offset) {
    if (stack.layer() instanceof Layer layer) {
      Vector unknowns = inverse(layer).forward(fields, offset);
      return new UpwardSweep(
          unknowns, Embedding.onto(layer.elimination().kept()).gather(unknowns), List.of());
    }
    List<LayerStack.Child<Solution>> children = stack.children();
    List<UpwardSweep> below =
        workers.map(
            children.size(),
            c -> forward(children.get(c).stack(), fields, offset + start(stack, c)));
    Vector load = new Vector(stack.piece().recovery().columns());
    for (int c = 0; c < children.size(); c++) {
      children.get(c).embedding().scatter(below.get(c).passedOn, load);
    }
    Vector image = stack.piece().recovery().forward(load);
    return new UpwardSweep(image, image.slice(stack.piece().inner(), image.size()), below);
  }

  private void backward(
      LayerStack<Solution> stack, Vector fields, int offset, UpwardSweep sweep, Vector kept) {
    if (stack.layer() instanceof Layer layer) {
      inverse(layer).backward(fields, offset, sweep.unknowns, kept);
      return;
    }
    Vector all = stack.piece().recovery().backward(sweep.unknowns, kept);
    workers.forEach(
        stack.children().size(),
        c -> {
          LayerStack.Child<Solution> child = stack.children().get(c);
          backward(
              child.stack(),
              fields,
              offset + start(stack, c),
              sweep.children.get(c),
              child.embedding().gather(all));
        });
  }

  /** Where a child's fields start among its parent's. */
  private int start(LayerStack<Solution> parent, int child) {
    return parent.children().stream().limit(child).mapToInt(c -> size(c.stack())).sum();
  }

  private int size(LayerStack<Solution> stack) {
    return Math.toIntExact(Objects.requireNonNull(sizes.get(stack)));
  }

  private MeshInverse inverse(Layer layer) {
    return Objects.requireNonNull(layers.get(layer));
  }
}
