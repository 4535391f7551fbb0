package org.ultraweak.examples;

import java.nio.file.Path;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.study.Axis;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.Study;
import org.ultraweak.study.StudyResult;
import org.ultraweak.study.Sweep;
import org.ultraweak.waveguide.CrossSection;
import org.ultraweak.waveguide.Device;
import org.ultraweak.waveguide.DeviceSegment;
import org.ultraweak.waveguide.Method;
import org.ultraweak.waveguide.Patch;
import org.ultraweak.waveguide.Response;

/** A band-pass filter in WR-90: a half-wave cavity between two irises, swept and saved. */
public final class IrisFilter {
  private static final double WIDTH = 22.86; // all lengths are in millimetres
  private static final double GAP = 10;
  private static final double LIGHT = 299.792458; // in millimetres per nanosecond
  private static final double HIGHEST = 11; // GHz

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "iris-filter");
    Axis frequency = Axis.linear("frequency", 9, HIGHEST, 201).withUnit("GHz");
    StudyResult result = Study.over(frequency).interpolate("frequency").run(IrisFilter::solve);
    Sweep sweep = result.sweeps("frequency").get(0);
    sweep.diagnostics().forEach(warning -> System.out.println(warning.text()));
    System.out.println(sweep.touchstone().write(folder, "filter"));
    sweep.plot("s_magnitude").write(folder.resolve("filter.svg"));
  }

  private static Row solve(GridPoint point, Solver solver) {
    double omega = 2 * Math.PI * point.number("frequency") / LIGHT;
    CrossSection wr90 = CrossSection.rectangle(WIDTH, 10.16);
    DeviceSegment lead = DeviceSegment.of(15);
    DeviceSegment cavity = DeviceSegment.of(15.99);
    Patch window = Patch.x((WIDTH - GAP) / 2, (WIDTH + GAP) / 2);
    DeviceSegment iris = DeviceSegment.of(2).withOpening(window);
    Device filter = Device.maxwell(omega, wr90, lead, iris, cavity, iris, lead);
    // On one mesh for the whole band, S varies smoothly and few points determine it.
    Method band = Method.AUTOMATIC.withMeshFor(2 * Math.PI * HIGHEST / LIGHT).withMeshLevel(0);
    Response response = filter.withMethod(band).plan().solve(solver);
    return Row.of(response.scattering())
        .with("error_estimate", response.errorEstimate().orElseThrow())
        .withWarnings(response.diagnostics());
  }
}
