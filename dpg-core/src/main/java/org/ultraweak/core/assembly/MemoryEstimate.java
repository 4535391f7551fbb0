package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.elimination.EliminationCost;
import org.ultraweak.core.elimination.NestedDissection;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.mesh.Element;

/** The memory that solving a problem takes, from the plan of its elimination. */
public final class MemoryEstimate {
  /**
   * The element and the first few levels of joins above it keep at least this many bytes for each
   * pair of its traces. That shows at once if a mesh is far too large to be worth planning.
   */
  private static final double LEAST_BYTES = 24;

  private MemoryEstimate() {}

  /** The peak in bytes; or only a lower bound, if that is beyond the heap already. */
  public static double of(DiscreteProblem domain, SolverContext context) {
    double least = LEAST_BYTES * traces(domain, context).map(t -> t * t).sum();
    if (least > Runtime.getRuntime().maxMemory()) {
      return least;
    }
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
            NestedDissection.of(unknowns, domain.partition(unknowns, kept), kept), costs::get)
        .peak();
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
        .mapToDouble(
            placed ->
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
