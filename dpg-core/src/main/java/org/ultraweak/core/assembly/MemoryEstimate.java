package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.elimination.EliminationCost;
import org.ultraweak.core.elimination.NestedDissection;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/** The memory that solving a problem takes, from the plan of its elimination. */
public final class MemoryEstimate {
  /** A mesh of many more elements than this is first judged by a part of so many. */
  private static final int SAMPLE = 1500;

  /** The name of the boundary around that part. */
  private static final String CUT = "the cut around a sample";

  private MemoryEstimate() {}

  /** The peak in bytes; or only a lower bound, if that is beyond the heap already. */
  public static double of(DiscreteProblem domain, SolverContext context) {
    int count = domain.mesh().elements().size();
    if (count > 2 * SAMPLE && domain.mesh().isVolume() && domain.boundaries().periods().isEmpty()) {
      // Each further level of joins only adds to what an element costs.
      DiscreteProblem part = sample(domain);
      double least = planned(part, context).stored() / part.mesh().elements().size() * count;
      if (least > Runtime.getRuntime().maxMemory()) {
        return least;
      }
    }
    return planned(domain, context).peak();
  }

  /** The elements nearest to a typical one. */
  private static DiscreteProblem sample(DiscreteProblem domain) {
    Mesh mesh = domain.mesh();
    Point middle = mesh.centre(mesh.elements().get(mesh.elements().size() / 2));
    ToDoubleFunction<Point> distance =
        p -> Math.hypot(p.x() - middle.x(), Math.hypot(p.y() - middle.y(), p.z() - middle.z()));
    double[] distances =
        mesh.elements().stream()
            .map(e -> new Element(mesh.cells().root(e).cell(), 0, e.order()))
            .map(mesh::centre)
            .mapToDouble(distance)
            .sorted()
            .toArray();
    Mesh part = mesh.without(CUT, p -> distance.applyAsDouble(p) > distances[SAMPLE]);
    return new DiscreteProblem(
        domain.formulation(),
        part,
        part.elements(),
        domain.boundaries().with(CUT, BoundaryCondition.FREE),
        0,
        0);
  }

  private static EliminationCost planned(DiscreteProblem domain, SolverContext context) {
    Numbering numbering = new Numbering(domain, context);
    List<Element> elements = domain.mesh().elements();
    List<int[]> unknowns =
        IntStream.range(0, elements.size())
            .mapToObj(e -> numbering.embedding(e, true).target())
            .toList();
    BitSet open = new BitSet();
    open.set(numbering.traceCount(), numbering.load() + 1);
    Map<String, Boolean> lossy = new HashMap<>();
    List<EliminationCost> costs = new ArrayList<>();
    for (int e = 0; e < elements.size(); e++) {
      int number = e;
      List<BoundaryCondition> conditions = domain.conditions(elements.get(e));
      if (conditions.stream().anyMatch(condition -> condition.outgoing().count() > 0)) {
        Arrays.stream(numbering.onOpenFaces(e)).forEach(open::set);
      }
      boolean complex =
          conditions.stream()
                  .anyMatch(c -> !c.replacements().keySet().stream().allMatch(c::isEssential))
              || lossy.computeIfAbsent(
                  domain.mesh().cells().region(elements.get(e)),
                  region -> isComplex(domain, numbering, number));
      ReferenceElement reference = numbering.reference(e);
      costs.add(
          EliminationCost.ofPiece(
              reference.testCount(), reference.fieldCount(), reference.traceCount(), complex));
    }
    int[] kept = open.stream().toArray();
    return EliminationCost.of(
        NestedDissection.of(unknowns, domain.partition(unknowns, kept), kept), costs::get);
  }

  /**
   * Refuses a problem that does not fit in the heap. One that would fit as a full matrix is not
   * planned.
   */
  static void require(DiscreteProblem domain, SolverContext context) {
    double heap = Runtime.getRuntime().maxMemory();
    double bytes =
        16 * Math.pow(traces(domain, context).sum() / 2, 2) < heap ? 0 : of(domain, context);
    if (bytes > heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "these %,d elements need %.3g GB or more, and Java may use %.3g GB: make the mesh coarser, lower the order, or allow more with -Xmx",
              domain.mesh().elements().size(),
              bytes / 1e9,
              heap / 1e9));
    }
  }

  private static DoubleStream traces(DiscreteProblem domain, SolverContext context) {
    Map<List<Object>, Integer> known = new HashMap<>();
    return IntStream.range(0, domain.mesh().elements().size())
        .mapToObj(domain::placement)
        .mapToDouble(placed ->
            known.computeIfAbsent(
                List.of(placed.cell(), placed.element().order()),
                key -> context.reference(domain.formulation().key(placed)).traceCount()));
  }

  private static boolean isComplex(DiscreteProblem domain, Numbering numbering, int element) {
    return !new ElementForm(
            domain.formulation(),
            domain.placement(element),
            numbering.reference(element),
            List.of())
        .isReal();
  }
}
