package org.ultraweak.cli.fibre;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Json;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.Run;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.envelope.Beam;
import org.ultraweak.envelope.Course;
import org.ultraweak.envelope.Discretisation;
import org.ultraweak.envelope.Light;
import org.ultraweak.envelope.Propagation;

/** The command {@code solve} for an open guide. */
record SolveJob(Case input, Profile profile, Propagation propagation, int planes, Volume volume) {
  private static final int HIGHEST_ORDER = 16;

  static Job of(Case input, Profile profile) {
    input.table("output").ignore("modes");
    int planes = input.table("output").get("planes", 65).integer(2, 10_000);
    List<Course> courses = new Courses(input, profile).list;
    Discretisation method = method(input);
    Light light = light(input.table("inlet"), profile.cells().dimension());
    Value blamed = input.table("inlet").find("modes").orElse(input.table("section").get("indices"));
    Propagation propagation;
    try {
      propagation = Propagation.of(profile.section(), input.omega(), light, courses, method);
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains("mode") ? blamed.error(message) : input.root().error(message);
    }
    return new Job(
        estimate(propagation),
        new SolveJob(input, profile, propagation, planes, Volume.read(input, propagation.length()))
            ::run);
  }

  private static Discretisation method(Case input) {
    input.table("inlet").get("kind", "port").word("port");
    Table table = input.table("method");
    Value order = table.get("order", "auto");
    int[] orders =
        order.is("auto")
            ? new int[1]
            : order.list().stream()
                .mapToInt(p -> p.is("auto") ? 0 : p.integer(1, HIGHEST_ORDER))
                .toArray();
    if (orders.length < 1
        || orders.length > 3
        || orders[0] != orders[Math.max(0, orders.length - 2)]) {
      throw order.error("give one order, or [across, along z].");
    }
    Value envelope = table.get("envelope", "auto");
    Value beta2 = table.get("beta2", "auto");
    Discretisation method =
        Discretisation.AUTOMATIC
            .withOrders(orders[0], orders[orders.length - 1])
            .withEnrichment(table.get("enrichment", 1).integer(1, 6));
    method = envelope.is("auto") ? method : method.withCarrier(envelope.real());
    method = beta2.is("auto") ? method : method.withBeta2(beta2.positive());
    return input.table("outlet").get("kind", "port").word("port", "pml").equals("pml")
        ? method.withPml()
        : method;
  }

  private static Light light(Table inlet, int dimension) {
    if (Stream.of("modes", "gaussian", "E").noneMatch(inlet::has)) {
      return Light.mode("#1");
    }
    String key = inlet.oneOf("modes", "gaussian", "E");
    if (key.equals("E")) {
      List<Value> e = inlet.get("E").list(2);
      return Light.field(e.get(0).coefficient("xy"), e.get(1).coefficient("xy"));
    }
    Table table = inlet.table(key);
    if (key.equals("gaussian")) {
      double[] centre = Courses.position(table.find("centre"), dimension);
      return Light.gaussian(
          table.get("waist").positive(),
          centre[0],
          centre[1],
          Math.toRadians(table.get("angle_deg", 0).real()));
    }
    Map<String, Complex> amplitudes = new LinkedHashMap<>();
    table.keys().forEach(name -> amplitudes.put(name, table.get(name).complex()));
    return inlet.get("modes").blame(() -> Light.modes(amplitudes));
  }

  private static Estimate estimate(Propagation propagation) {

    return new Estimate(
        propagation.estimatedUnknowns(),
        propagation.estimatedBytes(),
        "method.order, segment.layers where layers differ, or the cladding's radius");
  }

  private Result run(Run run) {
    Beam beam = propagation.solve(run.solver());
    Result result = new Result();
    beam.relativeError()
        .ifPresent(
            error ->
                result
                    .put("relative_error", error)
                    .put("error_sampled_from_layers", GuideSolution.SAMPLES));
    Map<String, Complex> s = beam.scattering();
    if (!s.isEmpty()) {
      result.put("s", s);
    }
    Map<String, Double> byMode = new LinkedHashMap<>();
    beam.transmitted().forEach((name, a) -> byMode.put(name, a.abs() * a.abs()));
    result.put(
        "power",
        Json.object(
            "incident", beam.incident(),
            "reflected",
                beam.reflected().values().stream().mapToDouble(a -> a.abs() * a.abs()).sum(),
            "transmitted", byMode.values().stream().mapToDouble(p -> p).sum(),
            "total", beam.across(propagation.length()).power()));
    result.put("mode_power", byMode);
    List<Beam.Part> parts = beam.parts();
    result
        .put(
            "residual",
            Math.sqrt(parts.stream().mapToDouble(p -> Math.pow(p.solution().residual(), 2)).sum()))
        .put("unknowns", parts.stream().mapToLong(p -> p.solution().unknowns()).sum())
        .put("layers", parts.stream().mapToLong(p -> p.solution().layers()).max().orElse(0))
        .put("beta2", parts.get(0).solution().guide().norm().beta2())
        .put("envelope", parts.get(0).carriers().get(0))
        .put("classes", parts.stream().map(SolveJob::row).toList());
    beam.warnings().forEach(result::warn);
    if (run.report()) {
      Pictures pictures = new Pictures(input, profile, propagation.modes());
      pictures.addBeam(result, beam, Sections.steps(0, propagation.length(), planes - 1));
      pictures.addVolume(result, beam, volume);
      pictures.addModes(result);
      result.figure("mesh", () -> pictures.mesh(parts.get(0).solution().guide().section()));
    }
    return result;
  }

  private static Object row(Beam.Part part) {
    Guide guide = part.solution().guide();
    return Json.object(
        "modes", String.join(" ", part.modes()),
        "symmetry", List.of("none", "half", "quarter").get(part.mirrorPlanes()),
        "cells", guide.section().elements().size(),
        "order",
            guide.section().elements().stream()
                .mapToInt(e -> Math.max(e.order().u(), e.order().v()))
                .max()
                .orElse(0),
        "layers", part.solution().layers(),
        "envelope", part.carriers().get(0));
  }
}
