package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Refined;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.waveguide.plan.PartPath;

/** The reasons to doubt a solved body. */
final class BodyChecks {
  /**
   * A defect of S is doubtful from so many times the tolerance on. It holds two entries' errors.
   */
  private static final double DOUBTFUL = 4;

  private BodyChecks() {}

  /** About gain, and formulas that the mesh does not resolve. These name their keys. */
  static List<Warning> coefficients(BodyPlan plan, BodyPlan.Outcome outcome) {
    PartPath root = PartPath.root();
    plan.body.filling().check(MeshSampling.of(outcome.last().body().factored().mesh()), root);
    return root.diagnostics();
  }

  /** About its refinement, its shape, its power balance and its reciprocity. */
  static List<Warning> of(BodyPlan plan, BodyPlan.Outcome outcome) {
    SolvedBody body = outcome.last().body();
    List<Warning> warnings = new ArrayList<>();
    if (outcome.stop() != Refined.Stop.TOLERANCE) {
      warnings.add(
          Warning.of(
              "refinement-budget",
              "refinement stopped at %d unknowns, %s",
              "raise method.budget, the memory or method.tolerance, or use symmetry walls to halve the mesh",
              body.factored().unknowns(),
              Double.isFinite(outcome.error())
                  ? String.format(Locale.ROOT, "at an estimated error of %.1e", outcome.error())
                  : "before it could estimate the error"));
    }
    warnings.addAll(ofShape(plan, outcome));
    // Where refinement stopped early, its own warning covers these defects.
    double limit =
        outcome.stop() == Refined.Stop.TOLERANCE
            ? DOUBTFUL * plan.tolerance()
            : Double.POSITIVE_INFINITY;
    String cure = "raise the order, or set a lower method.tolerance";
    double imbalance = imbalance(plan, body);
    if (imbalance > limit) {
      warnings.add(
          Warning.of(
              "power-balance",
              "the mesh is lossless, but its power balance is off by %.2g%%",
              cure,
              100 * imbalance));
    }
    double asymmetry = asymmetry(plan, body);
    if (asymmetry > limit) {
      warnings.add(
          Warning.of(
              "reciprocity",
              "the materials are reciprocal, but S differs from its transpose by %.1e",
              cure,
              asymmetry));
    }
    return warnings;
  }

  /**
   * About what the modes that a port lacks do to S. By reciprocity a mode acts back in proportion
   * to its reactive power |b|² |k|/2ω. That of the last quarter of the port's modes stands for the
   * rest.
   */
  static double remainder(BodyPlan plan, int number, Solution field) {
    BodyPort port = plan.ports.get(number);
    Vector leaving = field.amplitudes(port.boundary());
    int count = port.modes().size();
    int last = (int) port.modes().stream().filter(mode -> !mode.propagating()).count() / 4;
    return IntStream.range(count - last, count)
            .mapToDouble(
                m -> Math.pow(leaving.get(m).abs(), 2) * port.modes().get(m).wavenumber().abs())
            .sum()
        / (2 * plan.body.physics().omega());
  }

  /** A warning if such a remainder at a named face exceeds the tolerance. */
  static Optional<Warning> fewModes(BodyPlan plan, double remainder, String place) {
    return Optional.of(remainder)
        .filter(error -> error > plan.tolerance())
        .map(error ->
            Warning.of(
                    "port-modes",
                    "the evanescent modes that this face leaves out may change S by %.1e",
                    "move the face further from the nearest edge or obstacle",
                    error)
                .at(place));
  }

  /** How far S is from unitary and from symmetric, where it must be so. */
  static double defect(BodyPlan plan, SolvedBody body) {
    return Math.max(imbalance(plan, body), asymmetry(plan, body));
  }

  private static List<Warning> ofShape(BodyPlan plan, BodyPlan.Outcome outcome) {
    List<Warning> warnings = new ArrayList<>();
    if (outcome.curvedCells() > plan.tolerance()) {
      warnings.add(
          Warning.of(
              "curved-cells",
              "the curved cells follow a round surface only roughly, which may change S by %.1e",
              "mesh it with a higher order, as by gmsh -order 4 -optimize_ho, or with more cells",
              outcome.curvedCells()));
    }
    if (outcome.flatCells() > plan.tolerance()) {
      warnings.add(
          Warning.of(
              "flat-cells",
              "a surface seems to be round, but its cells are flat. That changes S by very roughly %.0e, which the error estimate leaves out",
              "if it is meant to be round, mesh it with curved cells, as by gmsh -order 3 -optimize_ho",
              outcome.flatCells()));
    }
    return warnings;
  }

  /** The largest entry of SᴴS − I if the body is lossless, and else 0. */
  private static double imbalance(BodyPlan plan, SolvedBody body) {
    Matrix s = propagating(body.scattering());
    return plan.body.isLossless()
        ? Network.distance(Matrices.product(s.adjoint(), s), Matrix.identity(s.rows()))
        : 0;
  }

  /** The largest entry of S − Sᵀ if that must vanish, and else 0. */
  private static double asymmetry(BodyPlan plan, SolvedBody body) {
    Matrix s = propagating(body.scattering());
    return plan.body.isReciprocal() && hasRealModes(plan.ports)
        ? Network.distance(s, transposed(s))
        : 0;
  }

  /** Modes of unit power make S symmetric only if the ports are lossless. */
  private static boolean hasRealModes(List<BodyPort> ports) {
    return ports.stream()
        .flatMap(port -> port.modes().stream().filter(Mode::propagating))
        .allMatch(
            mode -> Math.abs(mode.wavenumber().getImaginary()) < 1e-9 * mode.wavenumber().abs());
  }

  private static Matrix propagating(ScatteringMatrix s) {
    int[] chosen =
        IntStream.range(0, s.channels().size())
            .filter(k -> Channels.propagates(s.channels().get(k)))
            .toArray();
    return Matrices.rows(Matrices.columns(s.matrix(), chosen), chosen);
  }

  private static Matrix transposed(Matrix s) {
    return Matrices.of(
        s.columns(),
        s.rows(),
        i ->
            Vector.of(
                IntStream.range(0, s.columns())
                    .mapToObj(j -> s.get(i, j))
                    .toArray(Complex[]::new)));
  }
}
