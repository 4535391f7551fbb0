package org.ultraweak.core.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.basis.Basis;
import org.ultraweak.core.basis.ShapeFamily;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.Forest;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.Topology;

/**
 * The conforming forms of one degree on a mesh. It expresses each element's own basis through
 * global unknowns, which it numbers as it meets them, so it serves one thread only.
 */
public final class ConformingSpace implements GlobalSpace {
  /** A global unknown: its entity, and a code for one of the entity's functions. */
  public record Dof(ProductEntity entity, int code) {}

  /** The functions of one entity: a row of the embedding for each code. */
  private record Expansion(int[] codes, Embedding rows) {}

  private final Skeleton skeleton;
  private final int form;
  private final boolean oriented;
  private final int spin;
  private final Algebra algebra;
  private final Set<ProductEntity> zero = new HashSet<>();
  private final List<Dof> unknowns = new ArrayList<>();
  private final Map<ProductEntity, Expansion> expansions = new HashMap<>();
  private final Map<Restriction, List<Restriction.Constraint>> restrictions = new HashMap<>();

  /** The forms that vanish on the boundaries whose names pass the test. */
  public ConformingSpace(
      Skeleton skeleton, Topology topology, int form, Predicate<String> vanishes, Algebra algebra) {
    this(skeleton, topology, form, true, 0, vanishes, algebra);
  }

  /**
   * The same, or else densities on the faces.
   *
   * @param oriented false for forms on faces that keep their sign when the face is turned over
   * @param spin ±1 for the combinations u_x ± i u_y, which a periodic rotation by θ multiplies by
   *     e^{±iθ}; otherwise 0
   */
  public ConformingSpace(
      Skeleton skeleton,
      Topology topology,
      int form,
      boolean oriented,
      int spin,
      Predicate<String> vanishes,
      Algebra algebra) {
    this.oriented = oriented;
    this.spin = spin;
    this.skeleton = skeleton;
    this.form = form;
    this.algebra = algebra;
    topology
        .boundary()
        .forEach((face, name) -> {
          if (vanishes.test(name)) {
            skeleton.closure(face, zero::add);
          }
        });
  }

  /** The unknowns met so far, in the order of their numbers. */
  public List<Dof> unknowns() {
    return unknowns;
  }

  @Override
  public int size() {
    return unknowns.size();
  }

  @Override
  public Embedding embedding(Element element, Collection<TensorProduct> families) {
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    ProductEntity whole = new ProductEntity(element.cell(), element.interval());
    for (TensorProduct family : families) {
      for (int along : family.along().labels()) {
        for (int across : family.across().labels()) {
          add(rows, whole, family.entity(), family.across().form(), across, along, 1);
          rows.endRow();
        }
      }
    }
    return rows.build();
  }

  /** Adds a multiple of the coefficient of one function on a part of an entity's closure. */
  private void add(
      Embedding.RowBuilder rows,
      ProductEntity whole,
      ProductEntity local,
      int degree,
      int across,
      int along,
      double factor) {
    PeriodicPairs.PeriodicImage a =
        skeleton.sectionPairs.canonical(skeleton.section.part(whole.across(), local.across()));
    PeriodicPairs.PeriodicImage b =
        skeleton.axisPairs.canonical(skeleton.axis.part(whole.along(), local.along()));
    boolean flipped = a.flipped() != skeleton.section.flipped(whole.across(), local.across());
    Expansion expansion = expansion(new ProductEntity(a.entity(), b.entity()));
    int code = code(degree, across, along);
    for (int row = 0; row < expansion.codes.length; row++) {
      if (expansion.codes[row] == code) {
        Complex c =
            a.factor(spin)
                .multiply(b.phase())
                .multiply(
                    flipped ? factor * Basis.reversal(oriented ? degree : 0, across) : factor);
        rows.add(expansion.rows, row, 0, c.getReal(), c.getImaginary());
      }
    }
  }

  private Expansion expansion(ProductEntity entity) {
    Expansion known = expansions.get(entity);
    if (known != null) {
      return known;
    }
    List<Integer> codes = new ArrayList<>();
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    ProductEntity root =
        new ProductEntity(
            skeleton.section.root(entity.across()), skeleton.axis.root(entity.along()));
    ProductEntity master = skeleton.master(entity);
    boolean vanishes = zero.contains(root) || skeleton.sectionPairs.vanishes(entity.across(), spin);
    for (int degree = Math.max(0, form - 1); degree <= form && !vanishes; degree++) {
      if (master.equals(entity)) {
        number(entity, degree, codes, rows);
      } else {
        hang(entity, master, degree, codes, rows);
      }
    }
    Expansion expansion = new Expansion(codes.stream().mapToInt(c -> c).toArray(), rows.build());
    expansions.put(entity, expansion);
    return expansion;
  }

  /** Gives a new unknown to each interior function with the given degree across the section. */
  private void number(
      ProductEntity entity, int degree, List<Integer> codes, Embedding.RowBuilder rows) {
    Order order = skeleton.order(entity);
    int[] labels = interior(skeleton.section.shape(entity.across()), degree, order.u(), order.v());
    for (int along : interior(skeleton.axis.shape(entity.along()), form - degree, order.z(), 1)) {
      for (int across : labels) {
        codes.add(code(degree, across, along));
        rows.add(unknowns.size(), 1, 0).endRow();
        unknowns.add(new Dof(entity, code(degree, across, along)));
      }
    }
  }

  private void hang(
      ProductEntity entity,
      ProductEntity master,
      int degree,
      List<Integer> codes,
      Embedding.RowBuilder rows) {
    Order order = skeleton.order(master);
    List<Restriction.Constraint> section =
        restriction(
            skeleton.section, entity.across(), master.across(), degree, order.u(), order.v());
    for (Restriction.Constraint along :
        restriction(skeleton.axis, entity.along(), master.along(), form - degree, order.z(), 1)) {
      for (Restriction.Constraint across : section) {
        for (Restriction.MasterTerm b : along.shares()) {
          for (Restriction.MasterTerm a : across.shares()) {
            add(
                rows,
                master,
                new ProductEntity(a.entity(), b.entity()),
                degree,
                a.label(),
                b.label(),
                a.factor() * b.factor());
          }
        }
        codes.add(code(degree, across.label(), along.label()));
        rows.endRow();
      }
    }
  }

  private List<Restriction.Constraint> restriction(
      Forest forest, int part, int master, int degree, int p, int q) {
    Restriction key =
        new Restriction(
            forest.shape(part), forest.shape(master), forest.within(part, master), degree, p, q);
    return restrictions.computeIfAbsent(key, k -> k.rows(algebra));
  }

  private static int[] interior(Shape shape, int degree, int p, int q) {
    return Basis.conforming(shape, degree, p, q).stream()
        .filter(family -> family.entity() == shape.interior())
        .map(ShapeFamily::labels)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  private static int code(int degree, int across, int along) {
    return (degree * 64 + along) * 8192 + across;
  }
}
