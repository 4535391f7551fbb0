package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.element.ElementLoad;
import org.ultraweak.core.element.FaceForm;
import org.ultraweak.core.element.PointNumbers;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Fingerprint;
import org.ultraweak.core.elimination.GlobalFactor;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.elimination.PlacedPiece;
import org.ultraweak.core.elimination.SeminormalEquations;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.topology.ProductEntity;

/**
 * A problem without its sources, factored and ready for any. Beside the factors of a single solve
 * it keeps the rows U⁻ᴴB and the Gram factor U of each distinct element.
 */
public final class FactoredProblem {
  /**
   * Boundary data in discrete form.
   *
   * @param loads each element's share of l, which is empty where it has none
   * @param fixed the values of the unknowns that essential data fix, among zeros
   */
  public record BoundaryData(Boundaries boundaries, List<Vector> loads, Vector fixed) {}

  /** The rows of equal elements, which the first of them computes. */
  private static final class SharedRows {
    private ElementLoad.@Nullable Rows rows;

    synchronized ElementLoad.Rows of(ElementForm form, Algebra algebra) {
      if (rows == null) {
        rows = form.rows(algebra);
      }
      return rows;
    }
  }

  /** A solve is doubtful if it stalls above this share of the data. */
  private static final double STALLED = 1e-5;

  /** Constraints that the equations allow add about as much to the residual as it has anyway. */
  private static final double FORCED = 10;

  private final Assembly assembly;
  private final EliminationTree elimination;
  private final Workers workers;
  private final List<ElementLoad> elements;
  private final SeminormalEquations equations;
  private final PointNumbers points;

  /** Factors a problem whose source is zero. */
  public FactoredProblem(DiscreteProblem domain, SolverContext context) {
    workers = context.pieces().workers();
    ElementLoad[] loads = new ElementLoad[domain.mesh().elements().size()];
    assembly =
        new Assembly(domain, context, context.progress(), keepingRows(loads, context.pieces()));
    elements = List.of(loads);
    Numbering numbering = assembly.numbering();
    elimination = assembly.reduce(numbering.given());
    GlobalFactor factor = new GlobalFactor(assembly.parts(), elimination, numbering.load() + 1);
    List<SeminormalEquations.Block> blocks = new ArrayList<>();
    for (int e = 0; e < loads.length; e++) {
      blocks.add(
          new SeminormalEquations.Block(
              loads[e].rows().matrix(), loads[e].rows().adjoint(), columns(e, factor)));
    }
    for (PlacedPiece modal : assembly.modalParts(elimination)) {
      blocks.add(SeminormalEquations.Block.of(modal));
    }
    equations = new SeminormalEquations(blocks, factor, Constraints.of(assembly, factor));
    points = new PointNumbers(elements.stream().map(ElementLoad::points).toList());
  }

  /**
   * Samples the data of some conditions.
   *
   * @throws BadInputException if they differ from the factored ones in more than their data
   */
  public BoundaryData data(Boundaries boundaries) {
    DiscreteProblem domain = assembly.domain();
    domain.requireSameKinds(boundaries);
    List<Vector> loads = new ArrayList<>();
    List<Vector> essential = new ArrayList<>();
    for (int e = 0; e < elements.size(); e++) {
      Element element = domain.mesh().elements().get(e);
      Vector load = new Vector(0);
      for (var entry : elements.get(e).faces().entrySet()) {
        ProductEntity side = domain.mesh().cells().faces(element).get(entry.getKey());
        String name = Objects.requireNonNull(domain.mesh().cells().boundary(element, side));
        FaceForm face =
            entry
                .getValue()
                .withDataOf(boundaries.on(name))
                .orElseThrow(() -> DiscreteProblem.changed(name, "its impedance or its waves"));
        if (face.hasLoad()) {
          Vector sum = elements.get(e).ofData(entry.getKey(), face);
          sum.add(Complex.ONE, load.slice(0, sum.size()));
          load = sum;
        }
        if (boundaries.on(name).replacements().keySet().stream()
            .anyMatch(boundaries.on(name)::isEssential)) {
          essential.add(face.essentialData());
        }
      }
      loads.add(load);
    }
    return new BoundaryData(boundaries, loads, assembly.essential().valuesFor(essential));
  }

  /** The solution for a source and boundary data, with amplitude 1 in every incoming wave. */
  public DiscreteSolution solve(Tensor source, BoundaryData data) {
    List<Vector> loads =
        new ArrayList<>(
            workers.map(
                elements.size(), e -> elements.get(e).rightSide(source, data.loads.get(e))));
    equations.blocks().stream()
        .skip(elements.size())
        .forEach(modal -> loads.add(new Vector(modal.rows().rows())));
    Vector given = data.fixed.slice(0, assembly.numbering().load() + 1);
    Arrays.stream(assembly.numbering().given()).forEach(unknown -> given.re()[unknown] = 1);
    return solve(assembly.domain().with(data.boundaries), loads, given);
  }

  /** Takes the given unknowns from a vector, and solves for the others. */
  private DiscreteSolution solve(DiscreteProblem domain, List<Vector> loads, Vector values) {
    int weight = assembly.numbering().load();
    Vector x = new Vector(equations.factor().size());
    equations.factor().copyGiven(values.slice(0, weight).slice(0, weight + 1), x);
    // The loads' weight is 0 here, so the data that were factored along count for nothing.
    SeminormalEquations.Fit fit = equations.solve(loads, x);
    x.re()[weight] = 1;
    double[] residuals = Arrays.copyOf(fit.residuals(), elements.size());
    var recovery =
        new DiscreteSolution.Recovery(
            e -> equations.blocks().get(e).embedding().gather(x),
            residuals::clone,
            changed -> solve(domain, loads, changed),
            () -> points,
            warnings(fit));
    return new DiscreteSolution(assembly, elimination, domain, x, recovery);
  }

  private List<Warning> warnings(SeminormalEquations.Fit fit) {
    double residual = Math.sqrt(Arrays.stream(fit.residuals()).map(r -> r * r).sum());
    double free = Math.sqrt(Math.max(0, residual * residual - fit.forced() * fit.forced()));
    if (fit.error() > STALLED * fit.size()) {
      return List.of(
          Warning.of(
              "solve-stalled",
              "the stored factors solve for these data only to a relative error of %.1e",
              "raise beta2, or look for a missing condition",
              fit.error() / fit.size()));
    }
    return fit.forced()
            > FORCED * (free + fit.error()) + SeminormalEquations.CONVERGED * FORCED * fit.size()
        ? List.of(
            Warning.of(
                "constraint-against-equations",
                "the constraints contradict the equations and boundary conditions: they raise the residual from %.1e to %.1e",
                "constrain only what is left free",
                free,
                residual))
        : List.of();
  }

  /** Gives all columns of an element's rows, the fields first, through the factor's vector. */
  private Embedding columns(int element, GlobalFactor factor) {
    Embedding.RowBuilder rows = new Embedding.RowBuilder();
    for (int k = factor.firstInner(element); k < factor.firstInner(element + 1); k++) {
      rows.add(k, 1, 0).endRow();
    }
    Embedding others = assembly.numbering().embedding(element, true);
    for (int k = 0; k < assembly.parts().get(element).embedding().size(); k++) {
      rows.add(others, k, 0, 1, 0).endRow();
    }
    return rows.build();
  }

  /** Makes each element's piece from its full rows, and notes what a new load will need. */
  private static Assembly.PieceMaker keepingRows(ElementLoad[] loads, PieceCache pieces) {
    Map<Fingerprint, SharedRows> known = new ConcurrentHashMap<>();
    Algebra algebra = pieces.algebra();
    return (number, form, key) -> {
      ElementLoad.Rows rows =
          pieces.reuses()
              ? known.computeIfAbsent(key, k -> new SharedRows()).of(form, algebra)
              : form.rows(algebra);
      loads[number] = form.load(rows);
      int inner = form.fieldCount();
      return pieces.element(
          key, () -> Piece.of(key, algebra.triangularise(rows.matrix(), inner), inner, algebra));
    };
  }
}
