package org.ultraweak.waveguide;

import java.util.List;
import java.util.OptionalDouble;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.solve.Solver;

/**
 * A meshed body with any number of ports, on flat faces that point anywhere. The program finds each
 * port's modes from its face, and refines the mesh until the S-matrix is accurate to about 1e-3.
 *
 * <pre>{@code
 * // A T of plane ducts, which are one unit wide.
 * Section cells =
 *     Sections.rectangle(3, 2, 3, 2).restricted(p -> p.y() > 1 || (p.x() > 1 && p.x() < 2));
 * Junction tee =
 *     Junction.acoustic(1.7, Body.of(cells), Port.on("left"), Port.on("right"), Port.on("bottom"));
 * JunctionResponse response = tee.solve();
 * Complex s31 = response.scattering().get("3:P0", "1:P0");
 * response.diagnostics().forEach(warning -> System.out.println(warning.text()));
 * }</pre>
 *
 * <p>Errors and warnings name the part at fault by the keys of a case file, as in {@code
 * port.2.boundary}; see {@link BadInputException#part}.
 */
public final class Junction {
  final Physics physics;
  final Body body;
  final List<Port> ports;
  final Method method;
  final OptionalDouble speed;

  private Junction(
      Physics physics, Body body, List<Port> ports, Method method, OptionalDouble speed) {
    this.physics = physics;
    this.body = body;
    this.ports = ports;
    this.method = method;
    this.speed = speed;
  }

  private Junction(Physics physics, Body body, Port... ports) {
    this(physics, body, List.of(ports), Method.AUTOMATIC, OptionalDouble.empty());
  }

  /**
   * An electromagnetic junction, whose ports are numbered from 1 in this order.
   *
   * @param omega the free-space wavenumber, in radians per unit of length
   * @throws BadInputException unless ω is positive and the body is a solid
   */
  public static Junction maxwell(double omega, Body body, Port... ports) {
    if (body.dimension() == 2) {
      throw new BadInputException(
          List.of("volume", "mesh"),
          "an electromagnetic junction needs a solid, and this is a plane domain. Mesh it in three dimensions.");
    }
    return new Junction(new MaxwellPhysics(Require.positive("wavenumber", omega)), body, ports);
  }

  /**
   * A junction of ducts, whose ports are numbered from 1 in this order.
   *
   * @param omega the wavenumber of free sound, in radians per unit of length
   * @throws BadInputException unless ω is positive
   */
  public static Junction acoustic(double omega, Body body, Port... ports) {
    return new Junction(
        new AcousticPhysics(body.dimension(), Require.positive("wavenumber", omega)), body, ports);
  }

  /**
   * With parts of the discretisation fixed, or with another tolerance. An order without a tolerance
   * asks for one solve on the mesh as it is, and with one it is where refinement starts. The budget
   * counts the unknowns in the body, and is 400,000 unless given.
   */
  public Junction withMethod(Method choices) {
    return new Junction(physics, body, ports, choices, speed);
  }

  /**
   * With the speed of a free wave in units of length per second, so that messages speak of hertz.
   *
   * @throws BadInputException unless it is positive and finite
   */
  public Junction withWaveSpeed(double unitsPerSecond) {
    return new Junction(
        physics, body, ports, method, OptionalDouble.of(Require.positive("speed", unitsPerSecond)));
  }

  /** E and H, or the pressure and the velocity, by which the values of a field are read. */
  public List<Variable> variables() {
    return physics.variables();
  }

  /**
   * Places the ports, finds their modes and chooses the first mesh. Nothing is solved yet.
   *
   * @throws BadInputException if a part of the junction is faulty, or no mode propagates
   */
  public JunctionPlan plan() {
    return new JunctionPlan(this);
  }

  /**
   * Solves it on all cores.
   *
   * @throws BadInputException where {@link #plan} does, or if the mesh does not fit in the heap
   */
  public JunctionResponse solve() {
    return plan().solve(Solver.standard());
  }
}
