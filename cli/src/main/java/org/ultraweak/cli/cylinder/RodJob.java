package org.ultraweak.cli.cylinder;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Json;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.Run;
import org.ultraweak.cli.open.Method;
import org.ultraweak.cli.open.NearField;
import org.ultraweak.cli.open.Shapes;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.Accuracy.Reached;
import org.ultraweak.scattering.Cost;
import org.ultraweak.scattering.cylinder.Enclosure;
import org.ultraweak.scattering.cylinder.ObliqueWave;
import org.ultraweak.scattering.cylinder.Obstacle;
import org.ultraweak.scattering.cylinder.Rod;
import org.ultraweak.scattering.cylinder.ScatteredWave;

/** The command solve for a rod. */
final class RodJob {
  private final Rod rod;
  private final ObliqueWave wave;
  private final Method method;
  private final NearField nearField;
  private final Cost cost;

  RodJob(Case input) {
    double omega = input.omega();
    Table cylinder = input.table("cylinder");
    Table table = input.table("obstacle");
    Obstacle.Body body = body(table);
    boolean periodic = table.has("z") || variesAlongAxis(body);
    double period =
        (periodic ? cylinder.get("period") : cylinder.get("period", 2 * Math.PI / omega))
            .positive();
    Obstacle obstacle = Shapes.obstacle(table, period, body);
    Value radius = cylinder.get("radius", Enclosure.radiusFor(omega, obstacle));
    double size = radius.positive();
    rod = radius.blame(() -> new Rod(omega, obstacle, period, size));
    wave = wave(input.table("incident"), omega);
    method = new Method(input.table("method"), rod.enclosure().isUniform() ? 5e-4 : 2e-2);
    nearField = new NearField(input, rod.enclosure(), point -> {});
    int order = method.orderOr(rod.enclosure().firstOrder());
    cost = input.frequency().blame(() -> rod.enclosure().cost(order));
  }

  Job job() {
    return new Job(
        new Estimate(cost.unknowns(), cost.bytes(), "method.order or cylinder.radius"), this::run);
  }

  private static Obstacle.Body body(Table table) {
    if (table.has("impedance")) {
      return Shapes.impedance(table.get("impedance"));
    }
    if (!table.has("eps") && !table.has("mu")) {
      throw table.error("the rod has no material. Give eps or mu, or an impedance.");
    }
    double[] centre = table.get("centre", new double[] {0, 0}).reals(2);
    Point sample = new Point(centre[0], centre[1], 0);
    Tensor eps = table.get("eps", 1).material(3, sample);
    return new Obstacle.Filling(Material.anisotropic(eps, table.get("mu", 1).material(3, sample)));
  }

  private static boolean variesAlongAxis(Obstacle.Body body) {
    return body instanceof Obstacle.Filling filling && filling.dependence() == Dependence.GENERAL;
  }

  private static ObliqueWave wave(Table table, double omega) {
    Value axial = table.get("axial_wavenumber", 0);
    double gamma = axial.real();
    Complex hz = table.get("Hz", 0).complex();
    Complex ez = table.get("Ez", table.has("Hz") ? 0 : 1).complex();
    if (ez.abs() + hz.abs() == 0) {
      throw table.error("Ez and Hz are both 0, so there is no wave. Set one of them.");
    }
    return axial.blame(() -> new ObliqueWave(omega, gamma, ez, hz));
  }

  private Result run(Run run) {
    Reached<ScatteredWave> reached = rod.solve(wave, nearField.probes(), method.accuracy(run));
    Rod.Widths widths = rod.widths(wave, reached.result());
    Result result = new Result();
    result.put(
        "widths",
        Json.object("scattering", widths.scattering(), "absorption", widths.absorption()));
    nearField.report(reached.result(), rod.enclosure().middle(), run, result);
    method.report(reached, result);
    return result;
  }
}
