package org.ultraweak.cli.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.picture.FieldReport;
import org.ultraweak.cli.picture.NetworkFile;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.stability.Stability;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.guide.Labels;
import org.ultraweak.io.guide.ModePictures;
import org.ultraweak.io.guide.SectionPictures;
import org.ultraweak.io.text.Digits;
import org.ultraweak.waveguide.Device;
import org.ultraweak.waveguide.DevicePlan;
import org.ultraweak.waveguide.Response;
import org.ultraweak.waveguide.plan.GuideCost;

/** The pictures and files of the three commands. */
record Reports(Case input, DevicePlan plan, double tolerance, FieldReport fields) {
  /** Reads the keys of the report, so that a mistake in them is refused before the work. */
  static Reports read(PlannedCase planned) {
    Case input = planned.input();
    DevicePlan plan = planned.plan();
    Labels labels =
        new Labels(input.unit().orElse(""), planned.device().variables(), plan.origin());
    return new Reports(
        input,
        plan,
        planned.method().tolerance().orElse(Double.NaN),
        FieldReport.read(input, labels, plan.length(), plan.shortestWavelength()));
  }

  /** About how many nodes the VTU file has. Refuses a window that is sure to hold too many. */
  double windowNodes() {

    double nodes =
        GuideCost.nodes(plan.guide(), plan.origin() + fields.from(), plan.origin() + fields.to());
    // The limit is tested before each layer, so the last one may go beyond it.
    double layer =
        GuideCost.nodes(plan.guide(), 0, plan.guide().run().length()) / plan.guide().run().layers();
    if (fields.chosen() && nodes > FieldReport.MOST_NODES + 2 * layer) {
      throw input
          .table("output")
          .get("window")
          .error(
              "the window holds more than "
                  + FieldReport.MOST_NODES
                  + " nodes. Make it no longer than about "
                  + Digits.of(
                      (fields.to() - fields.from()) * FieldReport.MOST_NODES / nodes * 0.99, 3)
                  + ".");
    }
    return fields.chosen() ? nodes : Math.min(nodes, FieldReport.NODES + layer);
  }

  static void modes(Result result, Case input, Device device, Spectrum spectrum) {
    Labels labels = new Labels(input.unit().orElse(""), device.variables(), 0);
    new ModePictures(spectrum.mesh(), labels)
        .figures(spectrum.modes(), input.omega())
        .forEach(result::figure);
    if (spectrum.unknowns() > 0) {
      result.figure("mesh", () -> new SectionPictures(spectrum.mesh(), labels).mesh());
    }
  }

  void solve(Result result, Response response, Mesh section) {
    result.figure("mesh", () -> new SectionPictures(section, fields.labels()).mesh());
    if (!response.reducedParts().isEmpty()) {
      fields.add(
          result, response, plan.symmetry().isPresent() ? plan.guide().section() : section, plan);
    } else if (response.fullParts().get(0).hasFields() && response.symmetry().isPresent()) {
      fields.add(result, response, plan.guide());
    } else if (response.fullParts().get(0).hasFields()) {
      fields.add(result, response.fullParts().get(0));
    }
    List<GuideAdaptivity.Step> history = response.history();
    if (history.size() > 1) {
      result.figure("convergence", () -> convergence(history, tolerance));
    }
    inletModes(result);
    network(result, input, plan);
  }

  static void network(Result result, Case input, DevicePlan plan) {
    Map<String, Mode> channels = new LinkedHashMap<>();
    List<Spectrum> ends = List.of(plan.inletModes(), plan.outletModes());
    for (int end = 0; end < 2; end++) {
      for (Mode mode : ends.get(end).modes().list()) {
        if (mode.propagating()) {
          channels.put((end + 1) + ":" + mode.name(), mode);
        }
      }
    }
    NetworkFile.add(result, input, List.copyOf(channels.keySet()), channels);
  }

  void stability(Result result, Stability stability) {
    result.figure("gamma", () -> gamma(stability, plan.guide().norm().beta2()));
    result.figure(
        "mesh", () -> new SectionPictures(plan.guide().section(), fields.labels()).mesh());
    inletModes(result);
  }

  /** Those that are launched come first. */
  private void inletModes(Result result) {
    Spectrum inlet = plan.inletModes();
    int[] shown =
        IntStream.concat(
                plan.launched().keySet().stream().mapToInt(inlet.modes()::indexOf),
                IntStream.of(inlet.modes().propagating()))
            .distinct()
            .toArray();
    new ModePictures(inlet.mesh(), fields.labels())
        .figures(inlet.modes().select(shown), input.omega())
        .forEach(result::figure);
  }

  static LinePlot convergence(List<GuideAdaptivity.Step> history, double tolerance) {
    double[] unknowns = history.stream().mapToDouble(GuideAdaptivity.Step::unknowns).toArray();

    return new LinePlot("Convergence", "unknowns", "error")
        .logX()
        .logY()
        .lineWithMarkers(
            "estimated error",
            unknowns,
            history.stream().mapToDouble(GuideAdaptivity.Step::error).toArray())
        .lineWithMarkers(
            "residual",
            unknowns,
            history.stream().mapToDouble(GuideAdaptivity.Step::residual).toArray())
        .reference("tolerance", unknowns, DoubleStream.of(unknowns).map(n -> tolerance).toArray());
  }

  /** What other values of β² would give, by the theory. */
  private static LinePlot gamma(Stability stability, double beta2) {
    double squared = stability.alpha() * stability.alpha();
    double[] others =
        DoubleStream.of(
                Sections.steps(
                    Math.log(Math.min(beta2, squared / 100)),
                    Math.log(Math.max(beta2, 100 * squared)),
                    80))
            .map(Math::exp)
            .toArray();
    return new LinePlot("The inf-sup constant against β²", "β²", "γ")
        .logX()
        .logY()
        .reference(
            "1/√(1 + β²/α²)",
            others,
            DoubleStream.of(others).map(b -> 1 / Math.sqrt(1 + b / squared)).toArray())
        .markers("computed", new double[] {beta2}, new double[] {stability.gamma()});
  }
}
