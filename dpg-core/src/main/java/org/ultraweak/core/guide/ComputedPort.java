package org.ultraweak.core.guide;

import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.ports.PortSolver;

/**
 * The ports of any first-order system that does not depend on z: its modes on a cross-section, and
 * an impedance that absorbs the rest. Nothing about the physics need be given.
 *
 * <p>The modes are named M1, M2, … . Those that propagate come first, by falling k, and each
 * carries the power ¼ ∫ φᴴD_z φ = 1. A mode is forward if its energy travels or decays towards +z,
 * so a backward wave is a forward mode with k below 0. Equations whose D_d are not Hermitian are
 * first combined so that they are.
 *
 * <pre>{@code
 * // Sound in a hard duct with a flow at Mach 0.3.
 * Complex iOmega = new Complex(0, 5);
 * var air = FirstOrderSystem.inDimension(2);
 * var p = air.scalar("p");
 * var u = air.vector("u");
 * air.equation(p.times(iOmega).plus(Derivatives.partial(p, 1).times(0.3)).plus(Derivatives.div(u)));
 * air.equation(u.times(iOmega).plus(Derivatives.partial(u, 1).times(0.3)).plus(Derivatives.grad(p)));
 * Tensor sliding = Tensor.diagonal(Coefficient.ZERO, Coefficient.ONE);
 * Boundaries walls = Boundaries.everywhere(BoundaryCondition.replace(u, Trace.of(u).times(sliding)));
 * Mesh section = Mesh.of(Sections.interval(0, 1), 8);
 * ComputedPort port = ComputedPort.of(air, section, walls);
 * Guide duct = Guide.of(section, walls, Segment.of(air, 100, 256), port.inlet(), port.outlet(), 1e-8);
 * Complex s21 = duct.solve().scattering().get("2:M1", "1:M1");
 * }</pre>
 */
public final class ComputedPort {
  /** The error allowed in a wavenumber, relative to that of the slowest plane wave. */
  private static final double TOLERANCE = 1e-8;

  private final PortSolver.Found found;
  private final End inlet;
  private final End outlet;

  private ComputedPort(PortSolver solver) {
    BoundaryCondition first = solver.impedance(-1);
    BoundaryCondition last = solver.impedance(1);
    found = solver.solve();
    inlet = end(solver, first, true);
    outlet = end(solver, last, false);
  }

  /**
   * The port with all propagating modes and four more, whose wavenumbers are right to 1e-8.
   *
   * @param system its sources are ignored
   * @param section its cells should follow the edges of materials; its orders are chosen anew
   * @param walls their given data are ignored
   * @throws BadInputException if the system has no modes: it may depend on z, has no flux of energy
   *     or carries waves one way only, or a wall sets too few or too many conditions
   */
  public static ComputedPort of(FirstOrderSystem system, Mesh section, Boundaries walls) {
    return of(system, section, walls, ModeSearch.standard().withTolerance(TOLERANCE));
  }

  /**
   * The port with the modes that a search asks for, and at least one that does not propagate. The
   * tolerance is relative to the k of the slowest plane wave, or to the mode's own if that is
   * larger.
   *
   * @throws BadInputException if the system has no modes, or the search has a cladding or a target
   */
  public static ComputedPort of(
      FirstOrderSystem system, Mesh section, Boundaries walls, ModeSearch search) {
    return new ComputedPort(new PortSolver(system, section, walls, search));
  }

  /** The port as the inlet of a guide. The guide's solution repeats its warnings. */
  public End inlet() {
    return inlet;
  }

  /** The port as the outlet of a guide. The guide's solution repeats its warnings. */
  public End outlet() {
    return outlet;
  }

  /** The profiles of both directions, and the wavenumbers towards +z. */
  public Modes modes() {
    return found.spectrum().modes();
  }

  /**
   * The modes towards −z, each with the k of e^{+ikz}. These differ from the forward ones if the
   * guide is not reciprocal, as in a flow.
   */
  public List<Mode> backward() {
    return found.backward();
  }

  /** The modes with their mesh, the estimated error of their wavenumbers, and any warnings. */
  public Spectrum spectrum() {
    return found.spectrum();
  }

  private End end(PortSolver solver, BoundaryCondition impedance, boolean isInlet) {
    return new End(
        impedance,
        modes(),
        new End.Computed(
            isInlet, backward(), solver.symmetriser(), solver.weight(), spectrum().diagnostics()));
  }
}
