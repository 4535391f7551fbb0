package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.BasisGrowth;
import org.ultraweak.core.reduced.ElementBudget;
import org.ultraweak.core.reduced.PlaneLight;
import org.ultraweak.core.reduced.SectionSpace;
import org.ultraweak.core.reduced.Sideband;
import org.ultraweak.core.solve.Solver;

/**
 * Solves a {@link ReducedGuide} to its tolerance. First the orders on the section rise until they
 * suit the local modes. Then the basis grows towards the light that each solve finds, and the
 * layers get finer, until the S-parameters settle. If that light needs higher orders after all, the
 * solves are repeated with them.
 */
final class ReducedRefinement {
  private static final int MOST_SOLVES = 6;

  /** The shares of a solve's aim that the basis and the layers may take. */
  private static final double BASIS_SHARE = 0.05;

  private static final double LAYER_SHARE = 0.3;

  /** The share of the tolerance that the mesh may take. */
  private static final double MESH_SHARE = 0.3;

  /** How much closer each further solve aims. */
  private static final double GAIN = 10;

  /**
   * β times the length, far below the stability constant α ≈ π/4L. The error that β adds is of
   * first order in that of the fields, and all others are of second order.
   */
  private static final double BETA = 1e-3;

  final ReducedGuide guide;
  final Solver solver;
  final ReducedWeights material;
  final ReducedMeshes meshes;

  private final double tolerance;

  /** The last solve on one mesh, the light that it found, and its errors but for the mesh's. */
  private record Settled(ReducedSystem system, List<PlaneLight> lights, ReducedErrors errors) {}

  ReducedRefinement(ReducedGuide guide, Solver solver) {
    this.guide = guide;
    this.solver = solver;
    material = new ReducedWeights(guide);
    meshes = new ReducedMeshes(guide, material, solver.algebra());
    tolerance = guide.request.tolerance();
  }

  ReducedSolution solution() {
    double goal = Math.max(MESH_SHARE * tolerance, material.error());
    SectionSpace space = meshes.space(0);
    double lastChange = Double.POSITIVE_INFINITY;
    for (int level = 0; ; level++) {
      solver.context().progress().report("section", level, level + 1);
      ReducedSection section = new ReducedSection(guide, material.stations, space);
      List<PlaneLight> lights = fit(section);
      space = meshes.space(level + 1);
      double change = section.meshError(lights, space, goal);
      // The sum of a geometric series, with a margin where it falls quickly.
      double sum = 1 / (1 - Math.max(0.5, Math.min(0.8, change / lastChange)));
      boolean finest = !meshes.affords(level + 2);
      if (sum * change <= goal || finest) {
        Settled settled = settled(section, lights);
        ReducedErrors errors =
            settled.errors.withMesh(sum * section.meshError(settled.lights, space, goal));
        if (errors.total() <= tolerance || errors.mesh() < errors.total() / 2 || finest) {
          List<Warning> warnings = new ArrayList<>(errors.warnings(tolerance));
          warnings.addAll(section.portWarnings());
          return new ReducedSolution(
              settled.system, settled.system.excitation(Map.of()), errors.total(), warnings);
        }
      }
      lastChange = change + Double.MIN_NORMAL;
    }
  }

  /** The lowest level of the mesh that suits the local modes, and has a level above it. */
  int firstLevel() {
    double goal = Math.max(MESH_SHARE * tolerance, material.error());
    SectionSpace space = meshes.space(0);
    int level = 0;
    for (; meshes.affords(level + 2) && !guide.request.inputs().isEmpty(); level++) {
      ReducedSection section = new ReducedSection(guide, material.stations, space);
      space = meshes.space(level + 1);
      if (section.meshError(fit(section), space, goal) <= goal) {
        break;
      }
    }
    return level;
  }

  /** The basis on a space that suits the local modes. */
  ReducedSection fitted(SectionSpace space) {
    ReducedSection section = new ReducedSection(guide, material.stations, space);
    if (!guide.request.inputs().isEmpty()) {
      fit(section);
    }
    return section;
  }

  private List<PlaneLight> fit(ReducedSection section) {
    return section.fitToLocalModes(
        material.places(0, section.space.beatLength()), List.of(), BASIS_SHARE * tolerance);
  }

  /** Solves again and again on one mesh, from a basis that suits some first light. */
  private Settled settled(ReducedSection section, List<PlaneLight> first) {
    BasisGrowth growth = section.growth;
    double faint = BASIS_SHARE * tolerance / GAIN;
    List<Sideband> sidebands = section.sidebands(material.harmonics, List.of(), faint);
    List<PlaneLight> lights =
        sidebands.isEmpty()
            ? first
            : section.fitToLocalModes(
                material.places(0, section.space.beatLength()), sidebands, BASIS_SHARE * tolerance);
    // Only the S-matrix of a solve is kept for the next, since its layers may fill the memory.
    Matrix before = new Matrix(0, 0);
    int sizeBefore = 0;
    double aim = tolerance;
    for (int solves = 1; ; solves++, aim /= GAIN) {
      ReducedSystem system;
      try {
        system =
            solve(
                section,
                growth.followed(lights, tolerance / GAIN),
                aim,
                section.modePower().orElseThrow());
      } catch (ElementBudget.Exhausted e) {
        return unresolved(section, lights, e.z());
      }
      List<PlaneLight> found = system.lights(material.places(solves, section.space.beatLength()));
      Matrix after = system.wantedColumns();
      int size = growth.basis().size();
      int known = sidebands.size();
      sidebands = section.sidebands(material.harmonics, found, faint);
      if (solves > 1 && (sidebands.size() == known || solves == MOST_SOLVES)) {
        double change = largest(Matrices.sum(after, new Complex(-1), before));
        // The change shows the error of the earlier basis. Without growth only the forecast does.
        double basis = size > sizeBefore ? Math.min(change, growth.error()) : 2 * growth.error();
        double scale = Math.max(1, largest(after));
        ReducedErrors errors =
            ReducedErrors.ofBasis(
                Math.min(2 * scale, change + basis + LAYER_SHARE * aim * scale),
                scale * material.error(),
                size,
                growth.worstPlace());
        boolean stuck = size == sizeBefore && change < basis;
        if (errors.basis()
                <= Math.max((1 - MESH_SHARE) * tolerance - errors.material(), errors.material())
            || stuck
            || solves == MOST_SOLVES) {
          return new Settled(system, found, errors);
        }
      }
      growth.grow(
          () -> found,
          sidebands,
          2 * BASIS_SHARE * aim / GAIN,
          Math.min(guide.request.mostFields(), size + Math.max(8, size / 2)));
      lights = found;
      before = after;
      sizeBefore = size;
    }
  }

  /**
   * Solves along z on the basis as it stands.
   *
   * @param power that of a named mode of amplitude 1
   * @throws ElementBudget.Exhausted if the layers would not fit the memory
   */
  ReducedSystem solve(ReducedSection section, int followed, double aim, double power) {
    int named = 2 * Math.max(guide.inlet.modes().list().size(), guide.outlet.modes().list().size());
    AxialElements elements = elements(section, Math.max(named, followed), aim);
    return ReducedSystem.solve(
        guide,
        material,
        section,
        elements,
        material.layers(elements, solver.algebra()),
        power,
        solver);
  }

  /** A solve in one element for each segment, so that there is a result to carry the warning. */
  private Settled unresolved(ReducedSection section, List<PlaneLight> lights, double z) {
    Run single = guide.run.map(segment -> segment.withCarrier(0).withLayers(1));
    ReducedSystem system =
        ReducedSystem.solve(
            guide,
            material,
            section,
            elements(section, 0, tolerance),
            single,
            section.modePower().orElseThrow(),
            solver);
    double error = 1 + largest(system.wantedColumns());
    return new Settled(system, lights, ReducedErrors.ofLayers(error, material.error(), z));
  }

  AxialElements elements(ReducedSection section, int followed, double aim) {
    double length = guide.run.length();
    return new AxialElements(
        section.growth.equations(),
        material.sampling,
        BETA / length,
        LAYER_SHARE * aim / length,
        followed);
  }

  static double largest(Matrix a) {
    return IntStream.range(0, a.rows() * a.columns())
        .mapToDouble(k -> a.get(k % a.rows(), k / a.rows()).abs())
        .max()
        .orElse(0);
  }
}
