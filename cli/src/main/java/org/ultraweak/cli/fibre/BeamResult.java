package org.ultraweak.cli.fibre;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.envelope.Beam;
import org.ultraweak.study.json.Json;
import org.ultraweak.waveguide.plan.HighestOrders;

/** The values that a solve of an open guide reports. */
record BeamResult(Beam beam, boolean slab) {
  /** By the number of mirror planes. */
  private static final List<String> SYMMETRIES = List.of("none", "half", "quarter");

  Result values(double length) {
    Result result = new Result();
    beam.relativeError()
        .ifPresent(
            e ->
                result
                    .put("relative_error", e)
                    .put("error_sampled_from_layers", GuideSolution.SAMPLES));
    Map<String, Complex> s = beam.scattering();
    if (!s.isEmpty()) {
      result.put("s", s);
    }
    Map<String, Double> byMode = powers(beam.transmitted());
    result.put(
        "power",
        Json.object(
            "incident", beam.incident(),
            "reflected", sum(powers(beam.reflected())),
            "transmitted", sum(byMode),
            "total", beam.across(length).power()));
    result.put("mode_power", byMode);
    List<GuideSolution> solutions = beam.parts().stream().map(Beam.Part::solution).toList();
    result
        .put(
            "residual",
            solutions.stream().mapToDouble(GuideSolution::residual).reduce(0, Math::hypot))
        .put("unknowns", solutions.stream().mapToLong(GuideSolution::unknowns).sum())
        .put("layers", solutions.stream().mapToLong(GuideSolution::layers).max().orElseThrow())
        .put("cells", solutions.stream().mapToInt(BeamResult::cells).max().orElseThrow())
        .put(
            "order",
            solutions.stream().map(this::orders).reduce(HighestOrders::and).orElseThrow().byAxis())
        .put("beta2", solutions.get(0).guide().norm().beta2())
        .put("envelope", beam.parts().get(0).carriers().get(0))
        .put("classes", beam.parts().stream().map(this::row).toList());
    beam.diagnostics().forEach(result::warn);
    return result;
  }

  private Object row(Beam.Part part) {
    return Json.object(
        "modes", part.modes(),
        "symmetry", SYMMETRIES.get(part.mirrorPlanes()),
        "layers", part.solution().layers(),
        "cells", cells(part.solution()),
        "order", orders(part.solution()).byAxis(),
        "envelope", part.carriers().get(0));
  }

  private HighestOrders orders(GuideSolution solution) {
    HighestOrders all = HighestOrders.of(solution.guide());
    return slab ? new HighestOrders(all.x(), 0, all.z()) : all;
  }

  private static int cells(GuideSolution solution) {
    return solution.guide().section().elements().size();
  }

  private static Map<String, Double> powers(Map<String, Complex> amplitudes) {
    Map<String, Double> powers = new LinkedHashMap<>();
    amplitudes.forEach((name, a) -> powers.put(name, a.abs() * a.abs()));
    return powers;
  }

  private static double sum(Map<String, Double> powers) {
    return powers.values().stream().mapToDouble(p -> p).sum();
  }
}
