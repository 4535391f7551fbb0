package org.ultraweak.cli.scattering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.Workers;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.PlaneCut;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.grating.Axial;
import org.ultraweak.scattering.grating.ConicalWave;
import org.ultraweak.scattering.grating.Diffraction;
import org.ultraweak.scattering.grating.Diffraction.Order;
import org.ultraweak.scattering.grating.Grating;
import org.ultraweak.scattering.grating.GratingSolver;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.study.json.Json;

/** The command solve for a grating. */
final class GratingJob {
  private final Grating grating;
  private final ConicalWave wave;
  private final GratingSolver solver;
  private final double clearance;
  private final AccuracyKeys method;
  private final String unit;
  private final Estimate estimate;

  GratingJob(Case input) {
    Curve profile = ShapeReader.profile(input.table("grating"));
    Value impedance = input.table("grating").get("impedance", 0);
    Complex z = impedance.complex();
    grating = impedance.blame(() -> new Grating(profile, z));
    wave = wave(input.table("incident"), input.omega());
    Table table = input.table("method");
    solver = table.get("solver", "dpg").word(GratingSolver.class);
    clearance = table.get("clearance", GratingSolver.clearance(grating, wave)).positive();
    method = AccuracyKeys.read(table, 1e-5);
    unit = input.unit().orElse("");
    estimate =
        method.estimate(
            input, accuracy -> solver.cost(grating, wave, clearance, accuracy), "grating.period");
  }

  Job job() {
    return new Job(estimate, this::run);
  }

  private static ConicalWave wave(Table table, double omega) {
    Value theta = table.get("theta_deg", 0);
    Value phi = table.get("phi_deg", 0);
    Axial amplitude = VectorReader.axial(table);
    double across = Math.toRadians(theta.real());
    double along = Math.toRadians(phi.real());
    // Theta is tried alone first, so that a complaint names its line.
    theta.blame(() -> new ConicalWave(omega, across, 0, amplitude.ez(), amplitude.hz()));
    return phi.blame(() -> new ConicalWave(omega, across, along, amplitude.ez(), amplitude.hz()));
  }

  private Result run(RunOptions run) {
    Reached<Diffraction> reached = solver.solve(grating, wave, clearance, method.accuracy(run));
    Diffraction diffraction = reached.result();
    Map<String, Double> efficiency = new LinkedHashMap<>();
    diffraction.orders().forEach(o -> efficiency.put(Integer.toString(o.n()), o.efficiency()));
    Result result =
        new Result()
            .put("efficiency", efficiency)
            .put("orders", diffraction.orders().stream().map(GratingJob::row).toList())
            .put(
                "power",
                Json.object(
                    "incident", 1,
                    "reflected", diffraction.reflected(),
                    "absorbed", diffraction.absorbed()))
            .put("unknowns", diffraction.unknowns());
    method.report(reached, result);
    KeyCures.warn(result, diffraction.diagnostics(10 * method.tolerance()));
    result.figure("efficiencies", () -> efficiencies(diffraction.orders()));
    result.figure("field-Ez", () -> field(diffraction, "Ez", Axial::ez, run));
    return result.figure("field-Hz", () -> field(diffraction, "Hz", Axial::hz, run));
  }

  private static Object row(Order order) {
    return Json.object(
        "order", order.n(),
        "angle_deg", Math.toDegrees(order.angle()),
        "Ez", order.amplitude().ez(),
        "Hz", order.amplitude().hz());
  }

  private static LinePlot efficiencies(List<Order> orders) {
    return new LinePlot("Efficiencies", "angle from the normal (degrees)", "share of the power")
        .yRange(0, 1)
        .markers(
            "orders " + orders.get(0).n() + " to " + orders.get(orders.size() - 1).n(),
            orders.stream().mapToDouble(order -> Math.toDegrees(order.angle())).toArray(),
            orders.stream().mapToDouble(Order::efficiency).toArray());
  }

  private HeatMap field(
      Diffraction found, String name, Function<Axial, Complex> part, RunOptions run) {
    double period = grating.period();
    double[] box = {0, 2 * period, grating.trough() - period / 10, grating.crest() + period};
    PlaneCut cut = new PlaneCut(2, 0, box, unit);
    double[][] values =
        cut.sample(
            new Workers(run.threads()),
            p ->
                found
                    .field(p.getX(), p.getY())
                    .map(f -> part.apply(f).getReal())
                    .orElse(Double.NaN));
    HeatMap map = cut.map("Total " + name + " over two periods", "Re " + name, values).signed();
    long first = (long) Math.floor(-grating.profile().points().get(0)[0] / period);
    for (long k = first - 1; k <= first + 3; k++) {
      PlaneCut.outline(map, grating.profile().shifted((double) k * period, 0).points());
    }
    return map;
  }
}
