package org.ultraweak.core.space;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.topology.AffineMap;

/**
 * The traces of the conforming forms of one degree on a volume mesh. An unknown is the coefficient
 * of a function in the axes of its vertex, edge or face. An element's own functions there are
 * combinations of those, so no element depends on how the mesh is numbered. It serves one thread.
 */
public final class VolumeSpace implements GlobalSpace {
  private static final int UNSEEN = -1;

  private final VolumeSkeleton skeleton;
  private final int form;
  private final boolean oriented;
  private final int spin;
  private final Algebra algebra;
  private final BitSet zero;

  /** For each entity, the number of its first unknown. */
  private final int[] first;

  private final Map<Restriction, Reorientation> reorientations = new HashMap<>();
  private int size;

  /**
   * The interior functions of an entity in other axes.
   *
   * @param labels those of the functions, in the order of the entity's unknowns
   * @param rows gives the coefficient of each through the entity's unknowns
   */
  private record Reorientation(List<Integer> labels, Embedding rows) {}

  /** The parameters are those of {@link ConformingSpace}. */
  public VolumeSpace(
      VolumeSkeleton skeleton,
      int form,
      boolean oriented,
      int spin,
      Predicate<String> vanishes,
      Algebra algebra) {
    this.skeleton = skeleton;
    this.form = form;
    this.oriented = oriented;
    this.spin = spin;
    this.algebra = algebra;
    zero = skeleton.vanishing(vanishes, spin);
    first = new int[skeleton.size()];
    Arrays.fill(first, UNSEEN);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Embedding embedding(Element element, Collection<TensorProduct> families) {
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    for (TensorProduct family : families) {
      VolumeSkeleton.Incidence at = skeleton.incidence(element, family.entity());
      int entity = at.entity();
      int p = skeleton.order(entity);
      Reorientation own =
          reorientations.computeIfAbsent(
              new Restriction(at.shape(), at.shape(), at.place(), form, p, p), this::reorientation);
      if (first[entity] == UNSEEN && !zero.get(entity)) {
        first[entity] = size;
        size += own.labels.size();
      }
      Complex factor = VolumeSkeleton.factor(at.periods(), spin);
      for (int label : family.labelsOn(at.shape())) {
        // A function above the entity's order is left out.
        int row = zero.get(entity) ? -1 : own.labels.indexOf(label);
        (row < 0
                ? rows
                : rows.add(own.rows, row, first[entity], factor.getReal(), factor.getImaginary()))
            .endRow();
      }
    }
    return rows.build();
  }

  /**
   * The functions of an entity's boundary are the same in all of its orientations, up to their
   * signs, so only its interior functions mix.
   */
  private Reorientation reorientation(Restriction restriction) {
    List<Restriction.Constraint> constraints = restriction.rows(algebra);
    List<Integer> labels = constraints.stream().map(Restriction.Constraint::label).toList();
    AffineMap place = restriction.place();
    double sign = oriented ? 1 : place.us() * place.vt() - place.ut() * place.vs();
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    for (Restriction.Constraint constraint : constraints) {
      for (Restriction.MasterTerm share : constraint.shares()) {
        if (share.entity() == restriction.master().interior()) {
          rows.add(labels.indexOf(share.label()), sign * share.factor(), 0);
        }
      }
      rows.endRow();
    }
    return new Reorientation(labels, rows.build());
  }
}
