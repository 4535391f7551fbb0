package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.reduced.AxialElements;
import org.ultraweak.core.reduced.BasisGrowth;
import org.ultraweak.core.reduced.BasisGrowth.Light;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.reduced.SeparatedWeight;
import org.ultraweak.core.reduced.Station;
import org.ultraweak.core.solve.Solver;

/**
 * Solves a {@link ReducedGuide} to its tolerance. First the orders on the section rise until the
 * phases of the local modes settle. Then the basis grows towards the light that each solve finds,
 * and the layers get finer, until the S-parameters settle.
 */
final class ReducedRefinement {
  private static final int MOST_SOLVES = 5;
  private static final int HIGHEST_ORDER = 16;
  private static final int MOST_UNKNOWNS = 60_000;

  /** The points on the section from which the weight is separated. */
  private static final int POINTS = 400;

  /** The share of the tolerance that the first solve aims at, for the basis and for the layers. */
  private static final double BASIS_SHARE = 0.03;

  private static final double LAYER_SHARE = 0.3;

  /** How much closer each further solve aims. */
  private static final double GAIN = 10;

  /** β times the length: a tenth of the stability constant α ≈ π/4L. */
  private static final double BETA = 0.08;

  /** The error of a phase per radian that double precision leaves. */
  private static final double ROUNDING = 2e-15;

  private final ReducedGuide guide;
  private final Solver solver;
  private final PrimalForm form;
  private final GuideStations stations;
  private final SeparatedWeight separated;
  private final double tolerance;
  private final double wavenumber;
  private final double length;

  /**
   * A section whose mesh has been chosen, the light that it was fitted to, and the mesh's error.
   */
  private record Fitted(ReducedSection section, List<Light> lights, double error) {}

  ReducedRefinement(ReducedGuide guide, Solver solver) {
    this.guide = guide;
    this.solver = solver;
    form = PrimalForm.of(guide.inlet.system()).orElseThrow();
    stations = new GuideStations(form, guide.run);
    tolerance = guide.request.tolerance();
    wavenumber = guide.inlet.modes().list().get(0).wavenumber().abs();
    length = guide.run.length();
    List<Station> samples =
        new ArrayList<>(
            List.of(
                stations.lead(guide.inlet.system(), 0),
                stations.lead(guide.outlet.system(), length)));
    samples.addAll(stations.samples(guide.inlet.system()));
    List<Point> points = new ArrayList<>();
    int perAxis =
        (int)
            Math.pow(
                (double) POINTS / guide.section.elements().size(), 1.0 / guide.section.dimension());
    Outline.integrate(
        guide.section,
        Math.max(2, Math.min(perAxis, 2 * HIGHEST_ORDER)),
        (point, weight) -> points.add(point));
    separated =
        new SeparatedWeight(
            samples, points, Math.max(2e-14, tolerance / 1000 / (1 + wavenumber * length)));
  }

  ReducedSolution solution() {
    Fitted fitted = fitted();
    BasisGrowth growth = fitted.section.growth;
    List<Light> places = stations.fits(separated.stations(), true);
    int named = 2 * Math.max(guide.inlet.modes().list().size(), guide.outlet.modes().list().size());
    double fixed = fitted.error + (ROUNDING + separated.error()) * wavenumber * length;
    List<Light> lights = fitted.lights;
    double aim = tolerance;
    ReducedSolution last =
        solve(fitted.section, Math.max(named, growth.followed(lights, aim / GAIN)), aim);
    for (int solves = 2; ; solves++) {
      List<Light> found = last.lights(places);
      int size = growth.basis().size();
      aim /= GAIN;
      growth.grow(
          () -> found,
          BASIS_SHARE * aim * Math.sqrt(GAIN),
          Math.min(guide.request.mostFields(), size + Math.max(8, size / 2)));
      ReducedSolution next =
          solve(fitted.section, Math.max(named, growth.followed(found, tolerance / GAIN)), aim);
      double change = next.distance(last);
      // The change shows the error of the earlier basis. Without growth only the forecast does.
      double basis =
          growth.basis().size() > size ? Math.min(change, growth.error()) : growth.error();
      double rest = next.largest() * fixed;
      double error = change + basis + rest;
      boolean stuck = growth.basis().size() == size && change < basis;
      if (error <= tolerance || change + basis < rest || stuck || solves == MOST_SOLVES) {
        return next.judged(
            error,
            error <= tolerance
                ? List.of()
                : List.of(warning(error, change + basis < rest, fitted)));
      }
      last = next;
    }
  }

  private Warning warning(double error, boolean isFixed, Fitted fitted) {
    if (!isFixed) {
      BasisGrowth growth = fitted.section.growth;
      return Warning.of(
          "reduced-basis",
          "a basis of %d fields does not capture the guide near z = %.6g, and leaves an error of about %.1e",
          "solve that part in full layers, or make its change gradual",
          growth.basis().size(),
          growth.worstPlace(),
          error);
    }
    return fitted.error > (ROUNDING + separated.error()) * wavenumber * length
        ? Warning.of(
            "reduced-mesh",
            "the mesh of the section leaves an error of about %.1e",
            "let its cells follow every edge of the materials, and use smaller ones at corners",
            error)
        : Warning.of(
            "reduced-rounding",
            "over this length, rounding and the sampling of the material leave an error of about %.1e",
            "ask for a larger tolerance",
            error);
  }

  /** Raises the orders by two at a time, since a symmetric mode may gain nothing from one. */
  private Fitted fitted() {
    List<Light> places = stations.fits(separated.stations(), false);
    Vector before = new Vector(0);
    double lastChange = Double.POSITIVE_INFINITY;
    for (int raise = -1; ; raise += 2) {
      solver.context().progress().report("section", raise / 2 + 1, raise / 2 + 2);
      Mesh mesh = raised(raise);
      ReducedSection section =
          new ReducedSection(guide, stations, separated, mesh, solver.algebra());
      List<Light> lights = section.fitToLocalModes(places, BASIS_SHARE * tolerance);
      Vector phases = section.growth.phases(lights);
      if (before.size() > 0) {
        before.add(new Complex(-1), phases);
        Vector changes = before;
        double change =
            IntStream.range(0, changes.size())
                .mapToDouble(j -> changes.get(j).abs())
                .max()
                .orElse(0);
        // What remains of a geometric series, once its ratio is known.
        double ratio =
            Double.isFinite(lastChange) ? Math.max(0.05, Math.min(0.8, change / lastChange)) : 0.5;
        double error = change * ratio / (1 - ratio);
        boolean full =
            2 * section.growth.basis().transverse().rows() > MOST_UNKNOWNS
                || mesh.elements().stream()
                    .anyMatch(e -> Math.max(e.order().u(), e.order().v()) + 2 > HIGHEST_ORDER);
        if (error <= tolerance / 2 || full) {
          return new Fitted(section, lights, error);
        }
        lastChange = change + Double.MIN_NORMAL;
      }
      before = phases;
    }
  }

  private Mesh raised(int by) {
    Mesh mesh = guide.section;
    return mesh.withOrders(
        e -> {
          boolean oneWay = mesh.shape(e).corners() == 4 && (e.order().u() > 1 || e.order().v() > 1);
          IntUnaryOperator raised = p -> p == 1 && oneWay ? 1 : Math.max(2, p) + by;
          return new Order(raised.applyAsInt(e.order().u()), raised.applyAsInt(e.order().v()), 1);
        });
  }

  private ReducedSolution solve(ReducedSection section, int followed, double aim) {
    AxialElements elements =
        AxialElements.of(
            section.growth.equations(), BETA / length, LAYER_SHARE * aim / length, followed);
    Run layers = stations.partitioned(elements, wavenumber, solver.algebra());
    return ReducedSolution.of(guide, stations, section, elements, layers, solver);
  }
}
