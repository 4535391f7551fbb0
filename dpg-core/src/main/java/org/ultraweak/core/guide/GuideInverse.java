package org.ultraweak.core.guide;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.Inverse;
import org.ultraweak.core.assembly.MeshInverse;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.solve.Solver;

/** The inverse on the fields of all layers of a guide in turn. */
final class GuideInverse implements Inverse {
  /** What the way up leaves at one place in the tree of joins for the way down. */
  private record Sweep(Vector unknowns, Vector passedOn, List<Sweep> children) {}

  private final Slab root;
  private final Workers workers;
  private final IdentityHashMap<Layer, MeshInverse> layers = new IdentityHashMap<>();
  private final IdentityHashMap<Slab, Long> sizes = new IdentityHashMap<>();

  GuideInverse(Guide guide, Solver solver) {
    root = new Reduction(guide, solver.workshop(), true).whole();
    workers = solver.workers();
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

  private long prepare(Slab slab) {
    Long known = sizes.get(slab);
    if (known != null) {
      return known;
    }
    Layer layer = slab.layer();
    if (layer != null) {
      layers.put(layer, new MeshInverse(layer.assembly(), layer.elimination()));
    }
    long size =
        layer != null
            ? inverse(layer).size()
            : slab.children().stream().mapToLong(child -> prepare(child.slab())).sum();
    sizes.put(slab, size);
    return size;
  }

  private Sweep forward(Slab slab, Vector fields, int offset) {
    Layer layer = slab.layer();
    if (layer != null) {
      Vector unknowns = inverse(layer).forward(fields, offset);
      return new Sweep(
          unknowns, Embedding.onto(layer.elimination().kept()).gather(unknowns), List.of());
    }
    List<Slab.Child> children = slab.children();
    List<Sweep> below =
        workers.map(
            children.size(), c -> forward(children.get(c).slab(), fields, offset + start(slab, c)));
    Vector load = new Vector(slab.piece().recovery().columns());
    for (int c = 0; c < children.size(); c++) {
      children.get(c).embedding().scatter(below.get(c).passedOn, load);
    }
    Vector image = slab.piece().recovery().forward(load);
    return new Sweep(image, image.slice(slab.piece().inner(), image.size()), below);
  }

  private void backward(Slab slab, Vector fields, int offset, Sweep sweep, Vector kept) {
    Layer layer = slab.layer();
    if (layer != null) {
      inverse(layer).backward(fields, offset, sweep.unknowns, kept);
      return;
    }
    Vector all = slab.piece().recovery().backward(sweep.unknowns, kept);
    workers.forEach(
        slab.children().size(),
        c -> {
          Slab.Child child = slab.children().get(c);
          backward(
              child.slab(),
              fields,
              offset + start(slab, c),
              sweep.children.get(c),
              child.embedding().gather(all));
        });
  }

  /** Where a child's fields start among its parent's. */
  private int start(Slab parent, int child) {
    return parent.children().stream().limit(child).mapToInt(c -> size(c.slab())).sum();
  }

  private int size(Slab slab) {
    return Math.toIntExact(Objects.requireNonNull(sizes.get(slab)));
  }

  private MeshInverse inverse(Layer layer) {
    return Objects.requireNonNull(layers.get(layer));
  }
}
