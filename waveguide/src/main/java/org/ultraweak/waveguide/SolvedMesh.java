package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.solve.Values;

/**
 * A solved volume mesh within a device, with one excitation.
 *
 * @param field in the coordinates of the mesh
 */
record SolvedMesh(
    Block.Meshed block, BodyPlan.Outcome outcome, Map<String, Complex> entering, Solution field)
    implements SolvedBlock {

  /**
   * Refinement judges the entries between the modes that propagate, or else between the first ones.
   */
  static SolvedMesh of(Block.Meshed block, Solver solver) {
    BodyPlan.Outcome outcome =
        block
            .plan()
            .solve(
                solver,
                s ->
                    new Network(
                        List.of(s),
                        List.of(),
                        List.of(leading(s, 1), leading(s, 2)),
                        solver.algebra()));
    return new SolvedMesh(block, outcome, Map.of(), outcome.last().body().factored());
  }

  @Override
  public double from() {
    return block.from();
  }

  @Override
  public SolvedBlock launching(Map<String, Complex> amplitudes) {
    return new SolvedMesh(block, outcome, amplitudes, outcome.last().body().launching(amplitudes));
  }

  @Override
  public ScatteringMatrix scattering() {
    return outcome.last().body().scattering();
  }

  @Override
  public Vector leaving() {
    return scattering().matrix().times(Network.amplitudes(scattering().channels(), entering));
  }

  @Override
  public Mesh section() {
    return block.section();
  }

  @Override
  public Function<Point, Optional<Values>> plane(double z) {
    SegmentShape.Meshed shape = block.shape();
    double along = shape.position(shape.inlet()) + z - from();
    boolean solid = field.mesh().isVolume();
    return point ->
        field
            .mesh()
            .locate(solid ? point.atZ(along) : new Point(point.x(), along, 0))
            .map(at -> new Values(point.atZ(z), field.at(at).components()));
  }

  /** At its two faces. */
  @Override
  public NavigableMap<Double, Double> power(int planes) {
    SegmentShape.Meshed shape = block.shape();
    return new TreeMap<>(Map.of(0.0, power(shape.inlet()), shape.length(), power(shape.outlet())));
  }

  @Override
  public double error() {
    return outcome.error() + IntStream.of(0, 1).mapToDouble(this::errorOfModes).sum();
  }

  @Override
  public List<Warning> diagnostics(DeviceModel device, boolean graded) {
    BodyPlan plan = block.plan();
    List<Warning> all = new ArrayList<>(BodyChecks.coefficients(plan, outcome));
    String place = String.join(".", plan.path.steps());
    BodyChecks.of(plan, outcome).forEach(warning -> all.add(warning.at(place)));
    for (int port = 0; port < 2; port++) {
      BodyChecks.fewModes(plan, errorOfModes(port), place + (port == 0 ? ".inlet" : ".outlet"))
          .ifPresent(all::add);
    }
    return all;
  }

  private double errorOfModes(int port) {
    double power =
        entering.entrySet().stream()
            .filter(e -> Channels.propagates(e.getKey()))
            .mapToDouble(e -> Math.pow(e.getValue().abs(), 2))
            .sum();
    return BodyChecks.remainder(block.plan(), port, field) / Math.max(1, power);
  }

  private double power(FlatFace face) {
    Physics physics = block.plan().body.physics();
    return field
            .integrateTraces(face.boundary(), (values, normal) -> physics.flux(values.components()))
            .getReal()
        / 2;
  }

  private static Network.Terminal leading(ScatteringMatrix s, int port) {
    List<String> all = Network.Terminal.of(List.of(s), 0, port).channels();
    long count = Math.max(1, all.stream().filter(Channels::propagates).count());
    return new Network.Terminal(0, all.stream().limit(count).toList());
  }
}
