package org.ultraweak.cli.fibre;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.method.MethodTable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Formulas;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.picture.FieldReport;
import org.ultraweak.cli.picture.NetworkFile;
import org.ultraweak.cli.picture.OutputWindow;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.Beam;
import org.ultraweak.envelope.Discretisation;
import org.ultraweak.envelope.Light;
import org.ultraweak.envelope.Propagation;
import org.ultraweak.io.guide.BoxVtu;
import org.ultraweak.waveguide.Method;

/** The command {@code solve} for an open guide. */
record BeamJob(
    Case input,
    IndexedSection profile,
    Courses courses,
    Propagation propagation,
    int planes,
    BoxVtu file) {
  private static final int PLANES = 65;
  private static final int MOST_WAVELENGTHS = 20;

  static Job of(Case input, IndexedSection profile) {
    input.table("output").ignore("modes");
    int planes = FieldReport.planes(input, PLANES);
    Inlet inlet = new Inlet(input, profile);
    Light light = inlet.light();
    Courses courses = Courses.read(input, profile, inlet::wavelength);
    Discretisation method = method(input);
    Propagation propagation =
        input.blame(
            () -> Propagation.of(profile.section(), input.omega(), light, courses.list(), method));
    // By default the VTU file has the last wavelength before the outlet.
    double wavelength = 2 * Math.PI / input.omega();
    double length = propagation.length();
    OutputWindow z =
        OutputWindow.read(input, length, wavelength, MOST_WAVELENGTHS)
            .orElse(new OutputWindow(Math.max(0, length - wavelength), length));
    BoxVtu file = new BoxVtu(z.from(), z.to(), wavelength);
    return new Job(
        estimate(propagation),
        new BeamJob(input, profile, courses, propagation, planes, file)::run);
  }

  private static Discretisation method(Case input) {
    MethodTable given = MethodTable.read(input.table("method"));
    Discretisation method =
        given
            .order()
            .map(BeamJob::withOrders)
            .orElse(Discretisation.AUTOMATIC)
            .withEnrichment(given.enrichment())
            .withSection(given.section());
    if (given.tolerance().isPresent()) {
      method = method.withTolerance(given.tolerance().getAsDouble());
    }
    method = given.estimate() ? method : method.withoutEstimate();
    Optional<Value> carrier = given.envelope().filter(value -> !value.is("auto"));
    if (carrier.isPresent()) {
      method = method.withCarrier(carrier.get().real());
    }
    if (given.beta2().isPresent()) {
      method = method.withBeta2(given.beta2().getAsDouble());
    }
    boolean pml = input.table("outlet").get("kind", "port").word("port", "pml").equals("pml");
    return pml ? method.withPml() : method;
  }

  /** One order, [across, along z] or [across, across, along z], of which any may be "auto". */
  private static Discretisation withOrders(Value order) {
    int[] p =
        order.list().stream()
            .mapToInt(v -> v.is("auto") ? 0 : v.integer(1, Method.HIGHEST_ORDER))
            .toArray();
    if (p.length < 1 || p.length > 3 || p[0] != p[Math.max(0, p.length - 2)]) {
      throw order.error("give one order, or [across, along z].");
    }
    return Discretisation.AUTOMATIC.withOrders(p[0], p[p.length - 1]);
  }

  private static Estimate estimate(Propagation propagation) {

    return new Estimate(
        propagation.estimatedUnknowns(),
        propagation.estimatedBytes(),
        "method.order, segment.layers where layers differ, or the cladding's radius; or set method.section to \"reduced\"");
  }

  /** A Touchstone file needs the light that enters by the outlet too. */
  private void addNetwork(Result result, Beam beam) {
    Map<String, Mode> modes = new LinkedHashMap<>();
    propagation.modes().list().forEach(mode -> modes.put("1:" + mode.name(), mode));
    beam.outletModes().list().forEach(mode -> modes.put("2:" + mode.name(), mode));
    Map<String, Complex> s = beam.scattering();
    List<String> ports = modes.keySet().stream().filter(c -> s.containsKey(c + "," + c)).toList();
    boolean complete =
        ports.stream()
            .allMatch(in -> ports.stream().allMatch(out -> s.containsKey(out + "," + in)));
    if (complete
        && (beam.outletModes().list().isEmpty()
            || ports.stream().anyMatch(c -> c.startsWith("2:")))) {
      NetworkFile.add(result, input, s, ports, modes);
    }
  }

  private Result run(RunOptions run) {
    Beam beam = propagation.solve(run.solver());
    courses.check(beam);
    input
        .table("inlet")
        .find("E")
        .ifPresent(field ->
            field.list().stream()
                .limit(2)
                .forEach(part -> Formulas.check(part, profile.sampling(1))));
    Result result =
        new BeamResult(beam, propagation.modes(), profile.cells().dimension() == 1)
            .values(propagation.length());
    Modes guided = propagation.modes().select(propagation.modes().propagating());
    result.modes("1:", guided, profile::core).modes("2:", guided, profile::core);
    if (run.report()) {
      addNetwork(result, beam);
      BeamReport pictures = new BeamReport(input, profile, propagation.modes());
      pictures.addBeam(result, beam, Sections.steps(0, propagation.length(), planes - 1));
      pictures.addVolume(result, beam, file);
      pictures.addModes(result);
      result.figure("mesh", () -> pictures.mesh(BeamResult.summary(beam.parts().get(0)).section()));
    }
    return result;
  }
}
