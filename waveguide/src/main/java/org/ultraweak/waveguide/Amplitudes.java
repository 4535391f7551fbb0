package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ScatteringMatrix;

/**
 * The S-parameters and powers of a solution, whatever its ends are.
 *
 * @param atPorts the amplitude that leaves in each channel of the matrix
 * @param whole has the fields at the ends that are no ports
 * @param classes has them instead, in a symmetric device
 */
record Amplitudes(
    DevicePlan plan,
    ScatteringMatrix matrix,
    Vector atPorts,
    Optional<GuideSolution> whole,
    Optional<SolvedClasses> classes) {
  /** The amplitudes of the propagating modes at an end. */
  private record Traffic(Vector entering, Vector leaving) {}

  /** The powers that enter and leave the guide by an end. */
  private record Flow(double entering, double leaving) {}

  static Amplitudes of(DevicePlan plan, GuideSolution solution) {
    return new Amplitudes(
        plan, solution.scattering(), solution.leaving(), Optional.of(solution), Optional.empty());
  }

  /** Whether the inlet alone drives the guide. */
  boolean isDrivenByInlet() {
    return drives(plan.device.inlet) && !drives(plan.device.outlet) && !plan.device.hasSources();
  }

  /** What leaves by the inlet in the first mode there, over what enters in it. */
  Optional<Complex> reflection() {
    GuideEnd inlet = plan.device.inlet;
    int rank =
        inlet
            .firstMode()
            .map(inlet.modes().select(inlet.modes().propagating()).list()::indexOf)
            .orElse(-1);
    if (rank < 0 || !isDrivenByInlet()) {
      return Optional.empty();
    }
    Traffic waves = traffic(inlet);
    Complex entering = waves.entering.get(inlet.kind() == Termination.EndKind.PORT ? 0 : rank);
    return entering.abs() > 1e-6 * Math.sqrt(waves.entering.normSquared())
        ? Optional.of(waves.leaving.get(rank).divide(entering))
        : Optional.empty();
  }

  Response.PortPowers powers() {
    Flow atInlet = flow(plan.device.inlet, plan.device.outlet);
    Flow atOutlet = flow(plan.device.outlet, plan.device.inlet);
    return new Response.PortPowers(
        atInlet.entering + atOutlet.entering, atInlet.leaving, atOutlet.leaving);
  }

  /**
   * By "leaving,entering". Where the far end is an absorber, what reaches it is found by
   * projection. Under an envelope, waves that the layers cannot follow are left out.
   */
  Map<String, Complex> parameters() {

    Map<String, Complex> s = new LinkedHashMap<>();
    List<String> channels = matrix.channels();
    for (String entering : channels.stream().filter(c -> matrix.isResolved(c, c)).toList()) {
      for (GuideEnd end : plan.device.ends()) {
        boolean absorbs =
            end.kind() == Termination.EndKind.PML || end.kind() == Termination.EndKind.IMPEDANCE;
        if (absorbs && !plan.device.hasSources() && end.modes().propagating().length > 0) {
          Vector leaving = launching(Map.of(entering, Complex.ONE)).project(end).leaving;
          for (int m = 0; m < leaving.size(); m++) {
            String mode = end.modes().list().get(end.modes().propagating()[m]).name();
            s.put(end.channel(mode) + "," + entering, leaving.get(m));
          }
        }
        channels.stream()
            .filter(c -> c.startsWith(end.channel("")) && matrix.isResolved(c, entering))
            .forEach(c -> s.put(c + "," + entering, matrix.get(c, entering)));
      }
    }
    return s;
  }

  /**
   * What refinement must get right: the amplitudes that leave, or else the field at some points.
   */
  Vector quantities() {
    List<Complex> all = new ArrayList<>();
    all.addAll(parameters().values());
    // The S-parameters tell all, unless something other than the ports' waves drives the guide.
    boolean told =
        !all.isEmpty()
            && !plan.device.hasSources()
            && plan.device.ends().stream()
                .noneMatch(end -> end.kind() == Termination.EndKind.PRESCRIBED);
    for (GuideEnd end : told ? List.<GuideEnd>of() : plan.device.ends()) {
      Vector leaving = traffic(end).leaving;
      for (int m = 0; m < leaving.size(); m++) {
        all.add(leaving.get(m));
      }
    }
    if (all.isEmpty()) {
      double z = plan.origin() + 0.37 * plan.device.length(plan.device.segments.first());
      for (var point : plan.device.inlet.slice().samples) {
        Vector values = whole.orElseThrow().at(point.atZ(z)).components();
        IntStream.range(0, values.size()).forEach(c -> all.add(values.get(c)));
      }
    }
    return Vector.of(all.toArray(Complex[]::new));
  }

  /**
   * The waves at a port are independent, and so count apart, as do those at a prescribed end that
   * alone drives the guide. At any other end the entering wave is partly or wholly the reflection
   * of the leaving one, so only their difference crosses it.
   */
  private Flow flow(GuideEnd end, GuideEnd other) {
    Traffic waves = traffic(end);
    double entering = waves.entering.normSquared();
    double leaving = waves.leaving.normSquared();
    boolean apart =
        end.kind() == Termination.EndKind.PORT
            || (drives(end) && !drives(other) && !plan.device.hasSources());
    return apart
        ? new Flow(entering, leaving)
        : new Flow(Math.max(0, entering - leaving), Math.max(0, leaving - entering));
  }

  /** Whether an end launches a mode, or prescribes a field that is not zero. */
  private static boolean drives(GuideEnd end) {
    return end.launched().values().stream().anyMatch(amplitude -> amplitude.abs() > 0)
        || end.field().stream()
            .anyMatch(c -> end.slice().samples.stream().anyMatch(p -> c.at(p).abs() > 0));
  }

  private Traffic traffic(GuideEnd end) {
    int count = end.modes().propagating().length;
    if (end.kind() == Termination.EndKind.WALL || count == 0) {
      return new Traffic(new Vector(0), new Vector(0));
    }
    if (end.kind() != Termination.EndKind.PORT) {
      return project(end);
    }
    int first = end.inlet() ? 0 : atPorts.size() - count;
    return new Traffic(
        Vector.of(end.launched().values().toArray(Complex[]::new)),
        atPorts.slice(first, first + count));
  }

  private Amplitudes launching(Map<String, Complex> entering) {
    return new Amplitudes(
        plan,
        matrix,
        matrix.matrix().times(Network.amplitudes(matrix.channels(), entering)),
        whole.map(field -> field.launching(entering)),
        classes.map(field -> field.launching(entering)));
  }

  private Traffic project(GuideEnd end) {
    double z = plan.origin() + (end.inlet() ? 0 : plan.device.length);
    Vector both =
        classes
            .map(field -> field.amplitudes(end))
            .orElseGet(() -> whole.orElseThrow().amplitudes(end.modes(), z));
    Vector forward = both.slice(0, both.size() / 2);
    Vector backward = both.slice(both.size() / 2, both.size());
    Traffic waves = end.inlet() ? new Traffic(forward, backward) : new Traffic(backward, forward);
    return end.impedance().isEmpty()
        ? waves
        : new Traffic(new Vector(forward.size()), end.takenUp(waves.leaving, waves.entering));
  }
}
