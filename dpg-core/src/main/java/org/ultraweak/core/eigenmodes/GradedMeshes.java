package org.ultraweak.core.eigenmodes;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.outline.Outline;

/** The hp meshes of a mode search: geometric towards singular corners, of rising order all over. */
final class GradedMeshes {
  private static final int LEAST_ORDER = 3;
  private static final int HIGHEST_ORDER = 14;

  /** The phase, in radians, that the quickest mode may turn through within one element. */
  private static final double PHASE = 7;

  /** Below this size, relative to the section, rounding outweighs what refinement gains. */
  private static final double SMALLEST = 2e-7;

  /** At a singularity the error is several times what the last degrees suggest. */
  private static final double CORNER_MARGIN = 3;

  private static final int LEVELS_PER_STEP = 6;
  private static final double SLOW_DECAY = 0.25;

  private final ModeEquations equations;
  private final ModeSearch search;
  private final Map<Integer, Double> corners;
  private final double smallest;

  GradedMeshes(ModeEquations equations, Mesh mesh, ModeSearch search) {
    this.equations = equations;
    this.search = search;
    corners = SingularCorners.of(equations, mesh);
    smallest = SMALLEST * Outline.of(mesh).diameter();
  }

  /** The mesh with elements small enough, and orders high enough, to hold the modes wanted. */
  Mesh first(Mesh given, WeylEstimate survey) {
    Mesh mesh = given;
    for (int count = 0; count < mesh.elements().size(); ) {
      Mesh coarse = mesh;
      count = coarse.elements().size();
      mesh =
          coarse.refinedAlong(e ->
              Stream.of(0, 1)
                  .filter(axis -> phase(coarse, e, axis, survey) > PHASE)
                  .collect(Collectors.toSet()));
    }
    Mesh fine = mesh;
    double phase =
        fine.elements().stream()
            .mapToDouble(e -> Math.max(phase(fine, e, 0, survey), phase(fine, e, 1, survey)))
            .max()
            .orElse(0);
    int least = Math.max(LEAST_ORDER, (int) Math.round(1.5 + 0.6 * phase));
    return fine.withOrders(e ->
        new Order(Math.max(least, e.order().u()), Math.max(least, e.order().v()), e.order().z()));
  }

  /** The error that the singular corners hold, which a higher order hardly lowers. */
  double cornerError(Mesh mesh, ErrorIndicators indicators) {
    return cornerErrors(mesh, indicators).values().stream().mapToDouble(error -> error).sum();
  }

  /** The next mesh, or the same one if no limit leaves room. */
  Mesh next(Mesh mesh, ErrorIndicators indicators, int step) {
    double smooth = 0;
    for (int e = 0; e < mesh.elements().size(); e++) {
      smooth +=
          vertices(mesh, mesh.elements().get(e)).anyMatch(corners::containsKey)
              ? 0
              : indicators.error()[e];
    }
    Map<Integer, Integer> levels =
        levels(
            cornerErrors(mesh, indicators), Math.max(search.tolerance() / 4, smooth / 300), step);
    double worst = Arrays.stream(indicators.error()).max().orElse(0);
    Set<Element> rough = new HashSet<>();
    boolean capped = mesh.elements().stream().anyMatch(e -> highest(e) >= HIGHEST_ORDER);
    for (int e = 0; e < mesh.elements().size(); e++) {
      Element element = mesh.elements().get(e);
      if (indicators.error()[e] > Math.max(worst, search.tolerance()) / 30
          && (capped || (step > 0 && indicators.decay()[e] > SLOW_DECAY))
          && vertices(mesh, element).noneMatch(corners::containsKey)) {
        rough.add(element);
      }
    }
    Mesh finer = mesh.refined(e -> rough.contains(e) && mesh.size(e, 0) > smallest);
    for (int level = 0; level < LEVELS_PER_STEP; level++) {
      Mesh coarse = finer;
      int done = level;
      finer =
          coarse.refined(e ->
              coarse.size(e, 0) > smallest
                  && vertices(coarse, e).anyMatch(v -> levels.getOrDefault(v, 0) > done));
    }
    if (smooth < search.tolerance() / 10 && finer.elements().size() > mesh.elements().size()) {
      return finer;
    }
    return finer.withOrders(e -> highest(e) < HIGHEST_ORDER ? e.order().plus(1) : e.order());
  }

  /** The halvings at each corner that bring their summed error to the goal with the fewest. */
  private Map<Integer, Integer> levels(Map<Integer, Double> errors, double goal, int step) {
    Map<Integer, Integer> levels = new HashMap<>();
    Map<Integer, Double> left = new HashMap<>(errors);
    while (left.values().stream().mapToDouble(error -> error).sum() > goal) {
      int vertex = Collections.max(left.entrySet(), Map.Entry.comparingByValue()).getKey();
      double gain = Math.pow(4, -corners.getOrDefault(vertex, 1.0));
      left.computeIfPresent(vertex, (v, error) -> error * gain);
      levels.merge(vertex, 1, Integer::sum);
    }
    // On the first mesh a smooth field's error passes for that of a corner.
    levels.replaceAll((vertex, count) -> step == 0 ? Math.min(count / 2, 3) : count);
    return levels;
  }

  private Map<Integer, Double> cornerErrors(Mesh mesh, ErrorIndicators indicators) {
    Map<Integer, Double> errors = new HashMap<>();
    for (int e = 0; e < mesh.elements().size(); e++) {
      double error = CORNER_MARGIN * indicators.error()[e];
      vertices(mesh, mesh.elements().get(e))
          .filter(corners::containsKey)
          .forEach(v -> errors.merge(v, error, Double::sum));
    }
    return errors;
  }

  private double phase(Mesh mesh, Element element, int axis, WeylEstimate survey) {
    double local = WeylEstimate.wavenumberSquared(equations, mesh.centre(element), search);
    return mesh.size(element, axis) * Math.sqrt(local + survey.further());
  }

  private static int highest(Element element) {
    return Math.max(element.order().u(), element.order().v());
  }

  private static IntStream vertices(Mesh mesh, Element element) {
    return IntStream.range(0, mesh.shape(element).corners())
        .map(c -> mesh.topology().section().part(element.cell(), c));
  }
}
