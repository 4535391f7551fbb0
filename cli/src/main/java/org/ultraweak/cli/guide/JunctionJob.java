package org.ultraweak.cli.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.method.MethodTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.picture.DomainReport;
import org.ultraweak.cli.picture.NetworkFile;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.io.text.Digits;
import org.ultraweak.waveguide.JunctionPlan;
import org.ultraweak.waveguide.JunctionResponse;
import org.ultraweak.waveguide.PlacedPort;

/**
 * The command {@code solve} on a junction, and its report.
 *
 * @param entering the channel whose field the report shows
 */
record JunctionJob(
    Case input,
    MeshFile.Cells cells,
    List<Variable> variables,
    JunctionPlan plan,
    MethodTable method,
    String entering) {
  static Job of(
      Case input,
      MeshFile.Cells cells,
      List<Variable> variables,
      JunctionPlan plan,
      MethodTable method) {
    String[] channels = plan.channels().toArray(String[]::new);
    String entering = input.table("output").get("entering", channels[0]).word(channels);
    PortResults.read(input);
    return new Job(
            new Estimate(
                plan.estimatedUnknowns(),
                plan.estimatedBytes(),
                "method.order or the number of cells in volume.mesh"),
            new JunctionJob(input, cells, variables, plan, method, entering)::run)
        .withPath(plan.ports().stream().mapToDouble(PlacedPort::length).sum());
  }

  private Result run(RunOptions run) {
    JunctionResponse response = plan.solve(run.solver());
    Result result = new Result();
    response.errorEstimate().ifPresent(error -> result.put("error_estimate", error));
    List<GuideAdaptivity.Step> history = response.history();
    GuideAdaptivity.Step last = history.get(history.size() - 1);
    Mesh mesh = response.mesh();
    PortResults.read(input).add(result, response.parameters(), response.ports());
    if (PartReader.isAcoustic(input)) {
      double loss = response.scattering().transmissionLoss(entering);
      Complex impedance = response.scattering().inputImpedance(entering);
      if (Double.isFinite(loss)) {
        result.put("transmission_loss_db", loss);
      }
      if (Double.isFinite(impedance.abs())) {
        result.put("input_impedance", impedance);
      }
    }
    result
        .put("residual", last.residual())
        .put("unknowns", last.unknowns())
        .put("cells", mesh.elements().size())
        .put("order", mesh.elements().stream().mapToInt(e -> e.order().u()).max().orElseThrow());
    response.diagnostics().forEach(result::warn);
    Map<String, Mode> channels = new LinkedHashMap<>();
    for (int k = 0; k < plan.ports().size(); k++) {
      String prefix = (k + 1) + ":";
      Spectrum spectrum = plan.ports().get(k).modes();
      // These are the modes at the face, and segments may end in others.
      if (plan.ports().get(k).length() == 0) {
        Modes modes = spectrum.modes().select(spectrum.modes().propagating());
        result.modes(prefix, modes, spectrum::mesh);
        modes.list().forEach(mode -> channels.put(prefix + mode.name(), mode));
      }
    }
    if (run.report()) {
      pictures(result, response);
      NetworkFile.add(result, input, plan.channels(), channels);
    }
    return result;
  }

  private void pictures(Result result, JunctionResponse response) {
    List<String> ports = plan.ports().stream().map(PlacedPort::boundary).toList();

    result.table(
        "Ports",
        List.of("port", "boundary", "origin", "inward", "up", "length", "modes"),
        () -> IntStream.range(0, ports.size()).mapToObj(this::describe).toList());
    new DomainReport(input, cells, ports, "")
        .add(result, response.field(Map.of(entering, Complex.ONE)), variables, "from " + entering);
    if (response.history().size() > 1) {
      result.figure(
          "convergence",
          () -> Reports.convergence(response.history(), method.tolerance().orElse(Double.NaN)));
    }
  }

  private List<Object> describe(int k) {
    PlacedPort port = plan.ports().get(k);
    return List.of(
        k + 1,
        port.boundary(),
        shown(port.origin()),
        shown(port.inward()),
        shown(port.up()),
        port.length(),
        plan.channels().stream()
            .filter(channel -> channel.startsWith((k + 1) + ":"))
            .collect(Collectors.joining(", ")));
  }

  private static String shown(double[] vector) {
    double noise = 1e-9 * DoubleStream.of(vector).map(Math::abs).sum();
    return DoubleStream.of(vector)
        .mapToObj(x -> Digits.of(Math.abs(x) <= noise ? 0 : x, 5))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
