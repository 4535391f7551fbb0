package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.elimination.ConstraintSet;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.GlobalFactor;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.elimination.PlacedPiece;
import org.ultraweak.core.elimination.PlanePartition;
import org.ultraweak.core.elimination.SeminormalEquations;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.mesh.Element;

/**
 * The trace unknowns that essential data fix, by L² projection on the boundary: one more
 * least-squares problem for the same elimination. The values enter through the elements'
 * embeddings, so an element on the boundary stays equal to one inside.
 */
final class EssentialValues {
  private final BitSet fixed = new BitSet();
  private final Vector values;
  private final int load;

  /** The projection, for other data. Null unless it is reusable and there are essential data. */
  private final @Nullable SeminormalEquations projection;

  /** Projects the data, and keeps the rows if the projection is to be reusable. */
  EssentialValues(
      DiscreteProblem domain, Numbering numbering, PieceCache pieces, boolean reusable) {
    load = numbering.load();
    List<PlacedPiece> faces = new ArrayList<>();
    List<double[]> centres = new ArrayList<>();
    for (int e = 0; e < domain.mesh().elements().size(); e++) {
      Element element = domain.mesh().elements().get(e);
      List<BoundaryCondition> conditions = domain.conditions(element);
      for (int f = 0; f < conditions.size(); f++) {
        BoundaryCondition condition = conditions.get(f);
        if (condition.replacements().keySet().stream().anyMatch(condition::isEssential)) {
          Matrix misfit =
              ElementForm.misfit(
                  domain.formulation(), domain.placement(e), numbering.reference(e), f, condition);
          faces.add(part(misfit, numbering.tracesAndLoad(e)));
          centres.add(domain.coordinates(element));
        }
      }
    }
    values = new Vector(faces.isEmpty() ? 0 : load + 1);
    SeminormalEquations kept = null;
    if (!faces.isEmpty()) {
      values.re()[load] = 1;
      EliminationTree tree =
          EliminationTree.of(
              faces, unknowns -> new PlanePartition(unknowns, centres), new int[] {load}, pieces);
      tree.recover(values);
      if (reusable) {
        var blocks = faces.stream().map(SeminormalEquations.Block::of).toList();
        kept =
            new SeminormalEquations(
                blocks, new GlobalFactor(faces, tree, load + 1), ConstraintSet.NONE);
      }
      faces.forEach(face -> Arrays.stream(face.embedding().target()).forEach(fixed::set));
    }
    projection = kept;
  }

  /** The values for other data, given face by face in the order of the elements and their faces. */
  Vector valuesFor(List<Vector> data) {
    Vector other = new Vector(load + 1);
    if (!data.isEmpty()) {
      Objects.requireNonNull(projection).solve(data, other);
    }
    return other;
  }

  /** The embedding with each fixed unknown replaced by its value times the loads' weight. */
  Embedding substituted(Embedding e) {
    if (Arrays.stream(e.target()).noneMatch(fixed::get)) {
      return e;
    }
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    for (int j = 0; j < e.size(); j++) {
      for (int k = e.start()[j]; k < e.start()[j + 1]; k++) {
        int unknown = e.target()[k];
        boolean known = fixed.get(unknown);
        double re = known ? values.re()[unknown] : 1;
        double im = known ? values.im()[unknown] : 0;
        rows.add(
            known ? load : unknown,
            e.re()[k] * re - e.im()[k] * im,
            e.re()[k] * im + e.im()[k] * re);
      }
      rows.endRow();
    }
    return rows.build();
  }

  /** The rows on just those unknowns that they involve. */
  private static PlacedPiece part(Matrix misfit, Embedding all) {
    Embedding.RowBuilder involved = new Embedding.RowBuilder();
    for (int j = 0; j < all.size(); j++) {
      (misfit.height(j) > 0 ? involved.add(all, j, 0, 1, 0) : involved).endRow();
    }
    return new PlacedPiece(Piece.of(misfit), involved.build());
  }
}
