package org.ultraweak.benchmarks;

import com.google.gson.JsonObject;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.waveguide.CrossSection;
import org.ultraweak.waveguide.Device;
import org.ultraweak.waveguide.DeviceSegment;
import org.ultraweak.waveguide.Filling;
import org.ultraweak.waveguide.Method;
import org.ultraweak.waveguide.Response;

/**
 * Plans and solves a 1 × 0.5 metal guide at ω = 4 whose ε varies along its whole length, and times
 * that by the CPU time of its one thread. The program chooses the layers, so it reports them too.
 */
public enum VaryingGuide {
  /** ε = 1 + 0.3 x sin²(πz/L), on full layers that resolve the wave. */
  FULL,
  /** The same under a carrier that follows the guide. */
  CARRIER,
  /** The same on a reduced section. */
  REDUCED,
  /** With a ripple that the reduced layers must follow, so that their number grows with L. */
  RIPPLE;

  private static final double WARM_UP_LENGTH = 2;

  /** 1 + x f(z). */
  private record Wedge(DoubleUnaryOperator profile) implements Coefficient {
    @Override
    public Complex at(Point point) {
      return new Complex(1 + point.x() * profile.applyAsDouble(point.z()));
    }

    @Override
    public boolean variesAlong(int axis) {
      return axis != 1;
    }
  }

  /** Prints the JSON of {@link #measure} for a guide's name and a length. */
  public static void main(String[] args) {
    System.out.println(valueOf(args[0]).measure(Double.parseDouble(args[1])));
  }

  /** The seconds, the layers and S21. A short guide first loads the classes and the libraries. */
  JsonObject measure(double length) {
    solve(WARM_UP_LENGTH);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Response response = solve(length);
    long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Complex s21 = response.scattering().get("2:TE10", "1:TE10");
    JsonObject json = new JsonObject();
    json.addProperty("seconds", (double) (end - start) / 1e9);
    json.addProperty(
        "layers",
        response.fullParts().stream().mapToLong(GuideSolution::layers).sum()
            + response.reducedParts().stream().mapToLong(ReducedSolution::layers).sum());
    json.addProperty("re", s21.getReal());
    json.addProperty("im", s21.getImaginary());
    return json;
  }

  private Response solve(double length) {
    DoubleUnaryOperator window = z -> Math.pow(Math.sin(Math.PI * z / length), 2);
    Coefficient eps =
        new Wedge(z -> window.applyAsDouble(z) * (this == RIPPLE ? 0.03 * Math.sin(z) : 0.3));
    Method method =
        Method.AUTOMATIC
            .withoutEstimate()
            .withSection(
                this == FULL || this == CARRIER ? SectionModel.FULL : SectionModel.REDUCED);
    return Device.maxwell(
            4,
            CrossSection.rectangle(1, 0.5),
            DeviceSegment.of(length).withFilling(Filling.dielectric(eps)))
        .withMethod(this == CARRIER ? method.withEnvelope() : method)
        .plan()
        .solvePorts(Solver.standard().withThreads(1));
  }
}
