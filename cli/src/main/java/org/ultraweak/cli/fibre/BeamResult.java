package org.ultraweak.cli.fibre;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.method.Summaries;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.Beam;
import org.ultraweak.study.json.Json;
import org.ultraweak.waveguide.plan.HighestOrders;
import org.ultraweak.waveguide.plan.SolveSummary;

/** The values that a solve of an open guide reports. */
record BeamResult(Beam beam, Modes modes, boolean slab) {
  /** By the number of mirror planes. */
  private static final List<String> SYMMETRIES = List.of("none", "half", "quarter");

  Result values(double length) {
    Result result = new Result();
    beam.errorEstimate().ifPresent(error -> result.put("error_estimate", error));
    beam.relativeError()
        .ifPresent(e ->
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
    SolveSummary all =
        beam.parts().stream()
            .map(BeamResult::summary)
            .reduce((a, b) -> a.and(b, false))
            .orElseThrow();
    Summaries.put(
            result,
            all,
            orders(all),
            beam.parts().stream().anyMatch(part -> part.reduced().isEmpty()))
        .put("envelope", carrier(beam.parts().get(0)))
        .put("classes", beam.parts().stream().map(this::row).toList());
    beam.diagnostics().forEach(result::warn);
    return result;
  }

  static SolveSummary summary(Beam.Part part) {
    return part.reduced().map(SolveSummary::of).orElseGet(() -> SolveSummary.of(part.solution()));
  }

  private Object row(Beam.Part part) {
    SolveSummary summary = summary(part);
    return Json.object(
        "modes", part.modes(),
        "symmetry", SYMMETRIES.get(part.mirrorPlanes()),
        "layers", summary.layers(),
        "cells", summary.cells(),
        "order", orders(summary).byAxis(),
        "envelope", carrier(part));
  }

  /** On a reduced section each wave has its own carrier, which starts at its mode's wavenumber. */
  private double carrier(Beam.Part part) {
    if (part.reduced().isEmpty()) {
      return part.carriers().get(0);
    }
    String first = part.modes().isEmpty() ? "" : part.modes().get(0);
    return modes.list().isEmpty()
        ? 0
        : modes.list().get(modes.find(first).orElse(0)).wavenumber().getReal();
  }

  private HighestOrders orders(SolveSummary summary) {
    HighestOrders all = summary.order();
    return slab ? new HighestOrders(all.x(), 0, all.z()) : all;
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
