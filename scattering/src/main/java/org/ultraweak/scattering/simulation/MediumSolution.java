package org.ultraweak.scattering.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Warning;
import org.ultraweak.core.sampling.GridSampling;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.shape.Solid;

/**
 * The fields of all incident waves on one grid.
 *
 * @param coarser the fields on the grid before; empty without one
 * @param change the largest relative change of a far field from the grid before, or 1 without one
 */
public record MediumSolution(
    GridRefinement problem,
    MediumSolver solver,
    List<ScatteredField> fields,
    List<ScatteredField> coarser,
    double change) {
  /** The estimated largest absolute error of a far field; empty without a coarser grid. */
  public OptionalDouble errorEstimate() {
    return IntStream.range(0, coarser.size())
        .mapToDouble(w -> fields.get(w).errorEstimate(coarser.get(w)))
        .max();
  }

  /** The same for any quantity, given its difference between two fields. */
  public OptionalDouble errorEstimate(
      ToDoubleBiFunction<ScatteredField, ScatteredField> difference) {
    return IntStream.range(0, coarser.size())
        .mapToDouble(w ->
            fields
                .get(w)
                .errorLeft(coarser.get(w), difference.applyAsDouble(fields.get(w), coarser.get(w))))
        .max();
  }

  /** The reasons to doubt the fields: stalled iterations, and a grid that is too coarse. */
  public List<Warning> diagnostics() {
    List<Warning> all = new ArrayList<>();
    for (int w = 0; w < fields.size(); w++) {
      for (Warning warning : fields.get(w).diagnostics()) {
        String message = warning.message().replace("stalled", "stalled on wave " + (w + 1));
        all.add(new Warning(warning.code(), message, warning.cure()));
      }
    }
    if (solver.unknowns() > 0 && problem.grids().size() > 1 && change > problem.tolerance()) {
      all.add(
          Warning.of(
              "grid-unconverged",
              "The far field changed by %.2g from a coarser grid, which is above the tolerance; the"
                  + " grid of %d has %.1f cells per wavelength in the medium.%s",
              "Use a finer grid, or a tighter ball.",
              change,
              solver.gridSize(),
              solver.cellsPerWavelength(),
              errorEstimate().stream()
                  .mapToObj(e -> String.format(Locale.ROOT, " Its error is about %.1e.", e))
                  .collect(Collectors.joining())));
    }
    all.addAll(solver.diagnostics());
    return all;
  }

  /** The reason to doubt the field at a point, if there is one. */
  public Optional<Warning> diagnosticAt(Vector3D probe) {
    return solver.isNearJump(probe)
        ? Optional.of(
            Warning.of(
                "probe-near-jump",
                "The probe at %s is within two cells of a jump in the material, where the grid smears the field.",
                "Move it, or use a finer grid.",
                Arrays.toString(probe.toArray())))
        : Optional.empty();
  }

  /** What the sensors measure of each wave. */
  public List<Measurement> measure(SensorSphere sensors) {
    return fields.stream()
        .map(field -> Measurement.of(field, sensors.kind(), sensors.places()))
        .toList();
  }

  /** The total |E| of one wave at a point of the medium's ball; NaN outside it. */
  public double total(int wave, Vector3D point) {
    return point.getNorm() < problem.medium().radius()
        ? fields
            .get(wave)
            .near(point)
            .plus(problem.waves().get(wave).at(problem.omega(), point).e())
            .norm()
        : Double.NaN;
  }

  /** The cells along an edge of the cube around the ball. */
  public int cellsAcross() {
    return solver.gridSize() / 2;
  }

  /** The least coordinate, not below 0, at which cells have their centres. */
  public double firstCentre() {
    return cellsAcross() % 2 == 0 ? solver.spacing() / 2 : 0;
  }

  /**
   * Points at which to check one material for gain and for features that the grid misses.
   *
   * @param shape counts from 0, with -1 for the background. What later shapes cover is left out.
   */
  public Sampling sampling(int shape) {
    List<Solid> shapes = problem.medium().shapes();
    Sampling points =
        new GridSampling(problem.medium().radius(), solver.spacing(), firstCentre(), p -> true);
    for (int j = shapes.size() - 1; j >= Math.max(0, shape); j--) {
      Solid solid = shapes.get(j);
      boolean inside = j == shape;
      points = points.where(p -> solid.contains(new Vector3D(p.x(), p.y(), p.z())) == inside);
    }
    return points;
  }
}
