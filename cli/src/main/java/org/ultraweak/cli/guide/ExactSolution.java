package org.ultraweak.cli.guide;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.device.Device;
import org.ultraweak.cli.guide.device.GuideEnd;
import org.ultraweak.cli.guide.mesh.MeshedDevice;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;

/** The true solution, where the case gives it or launches modes down a uniform guide. */
record ExactSolution(Map<Variable, GuideSolution.Exact> fields, double start, double end) {
  static ExactSolution read(Table table, MeshedDevice plan) {
    Device device = plan.device;
    double origin = plan.origin;
    Map<Variable, GuideSolution.Exact> fields = new LinkedHashMap<>();
    for (Variable variable : device.physics.variables()) {
      table
          .find(variable.name())
          .map(value -> value.coefficients(variable.size()))
          .ifPresent(
              formulas ->
                  fields.put(
                      variable,
                      p ->
                          Vector.of(
                              Arrays.stream(formulas)
                                  .map(f -> f.at(p.atZ(p.z() - origin)))
                                  .toArray(Complex[]::new))));
    }
    boolean open =
        device.outlet.kind() != GuideEnd.Kind.WALL
            && device.outlet.kind() != GuideEnd.Kind.PRESCRIBED;
    boolean oneWay =
        device.inlet.launched().values().stream().anyMatch(a -> a.abs() > 0)
            && device.outlet.launched().isEmpty();
    if (fields.isEmpty() && device.isUniform() && open && oneWay) {
      Variable primary = device.physics.variables().get(0);
      Function<Point, Vector> wave = device.inlet.wave();
      fields.put(primary, p -> wave.apply(p).slice(0, primary.size()));
    }
    return new ExactSolution(fields, origin, origin + device.length);
  }

  boolean isKnown() {
    return !fields.isEmpty();
  }

  /** Adds the relative errors, over the guide without its perfectly matched layers. */
  void report(GuideSolution solution, Result result) {
    fields.forEach(
        (variable, field) -> {
          double error = solution.relativeError(variable, field, start, end);
          if (Double.isFinite(error)) {
            result.put(
                variable.offset() == 0 ? "relative_error" : "relative_error_" + variable.name(),
                error);
          } else {
            result.warn(
                "the exact "
                    + variable.name()
                    + " is zero or not finite, so there is no relative error: check [exact]");
          }
        });
    if (isKnown() && solution.isSampled()) {
      result.put("error_sampled_from_layers", GuideSolution.SAMPLES);
    }
  }
}
