package org.ultraweak.waveguide.plan;

import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.mesh.Mesh;

/**
 * What was solved, in figures that full and reduced cross-sections share.
 *
 * @param basisSize the transverse fields of a reduced section, or 0
 */
public record SolveSummary(
    Mesh section,
    HighestOrders order,
    long layers,
    long unknowns,
    double residual,
    double beta2,
    int basisSize) {

  public static SolveSummary of(GuideSolution solution) {
    Guide guide = solution.guide();
    return new SolveSummary(
        guide.section(),
        HighestOrders.of(guide),
        solution.layers(),
        solution.unknowns(),
        solution.residual(),
        guide.norm().beta2(),
        0);
  }

  public static SolveSummary of(ReducedSolution solution) {
    HighestOrders across = HighestOrders.of(solution.section());
    return new SolveSummary(
        solution.section(),
        new HighestOrders(across.x(), across.y(), solution.order()),
        solution.layers(),
        solution.unknowns(),
        solution.residual(),
        solution.beta2(),
        solution.basisSize());
  }

  /** Of the parts of a guide that lie one after another, the full ones by their classes. */
  public static SolveSummary of(List<List<GuideSolution>> full, List<ReducedSolution> reduced) {
    return Stream.concat(
            full.stream()
                .flatMap(classes ->
                    classes.stream()
                        .map(SolveSummary::of)
                        .reduce((a, b) -> a.and(b, false))
                        .stream()),
            reduced.stream().map(SolveSummary::of))
        .reduce((a, b) -> a.and(b, true))
        .orElseThrow();
  }

  /** Of this and another part of the guide, which lies after it or beside it. */
  public SolveSummary and(SolveSummary other, boolean after) {
    return new SolveSummary(
        other.cells() > cells() ? other.section : section,
        order.and(other.order),
        after ? layers + other.layers : Math.max(layers, other.layers),
        unknowns + other.unknowns,
        Math.hypot(residual, other.residual),
        beta2,
        Math.max(basisSize, other.basisSize));
  }

  public int cells() {
    return section.elements().size();
  }
}
