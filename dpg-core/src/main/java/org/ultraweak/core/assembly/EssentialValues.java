package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.elimination.PlacedPiece;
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

  EssentialValues(DiscreteProblem domain, Numbering numbering, PieceCache pieces) {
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
    if (!faces.isEmpty()) {
      values.re()[load] = 1;
      EliminationTree.of(faces, centres, new int[] {load}, pieces).recover(values);
      faces.forEach(face -> Arrays.stream(face.embedding().target()).forEach(fixed::set));
    }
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
