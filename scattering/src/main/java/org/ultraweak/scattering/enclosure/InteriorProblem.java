package org.ultraweak.scattering.enclosure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.scattering.discrete.ConicalMaxwell;
import org.ultraweak.scattering.wave.Fields;

/**
 * One DPG problem in an enclosure. Its unknown is the scattered field, which has no singular
 * source.
 *
 * @param gamma the one wavenumber of a plane problem, or any of those of a problem in space
 */
record InteriorProblem(
    Enclosure enclosure,
    EnclosureMesh layout,
    double gamma,
    List<IncidentField> incident,
    Solver solver) {

  /** The scattered wave of each incident one. */
  List<SuperposedWave> solve() {
    OutgoingExpansion exterior = layout.exterior(gamma);
    BoundaryCondition local = ConicalMaxwell.impedance(layout.mesh().dimension(), Complex.ONE);
    Boundaries open = ends().with(layout.open(), local.transparent(exterior.waves(), Waves.NONE));
    Optional<Complex> impedance = enclosure.obstacle().impedance();
    List<Solution> solutions =
        impedance.isPresent()
            ? drivenOnSurface(impedance.get(), open)
            : incident.stream().map(wave -> drivenInVolume(wave, open)).toList();
    List<SuperposedWave> waves = new ArrayList<>();
    for (Solution solution : solutions) {
      ContinuedField field =
          new ContinuedField(enclosure, layout, gamma, solution, solver.algebra());
      waves.add(
          new SuperposedWave(
              List.of(field::at),
              solution.unknowns(),
              solution.residual(),
              exterior.rows().get(0).count() / 2,
              exterior.rows().size()));
    }
    return waves;
  }

  private Boundaries ends() {
    if (enclosure.isUniform()) {
      return Boundaries.NONE;
    }
    Complex phase = new Complex(0, -gamma * enclosure.length()).exp();
    return enclosure.ends() == Enclosure.Ends.PLATES
        ? Boundaries.NONE.with(Mesh.INLET, Maxwell.METAL).with(Mesh.OUTLET, Maxwell.METAL)
        : Boundaries.NONE.periodic(Mesh.INLET, Mesh.OUTLET, phase);
  }

  /** All incident waves share one factorisation. */
  private List<Solution> drivenOnSurface(Complex impedance, Boundaries others) {
    Waves waves =
        new Waves(
            incident.size(),
            p -> ConicalMaxwell.columns(incident.stream().map(w -> value(w, p)).toList()));
    BoundaryCondition condition = ConicalMaxwell.impedance(layout.mesh().dimension(), impedance);
    Coefficient[] none = {};
    Solution all =
        solve(Material.VACUUM, none, none, others.with(layout.surface(), condition.driven(waves)));
    List<Solution> solutions = new ArrayList<>();
    for (int k = 0; k < incident.size(); k++) {
      // The condition holds for the solution minus the drive. A drive of −1 makes that the total
      // field.
      Vector drive = new Vector(incident.size());
      drive.re()[k] = -1;
      solutions.add(all.forIncoming(layout.surface(), drive));
    }
    return solutions;
  }

  private Solution drivenInVolume(IncidentField wave, Boundaries boundaries) {
    MaterialContrast contrast =
        new MaterialContrast(enclosure, enclosure.obstacle().material().orElseThrow());
    return solve(
        contrast.material(),
        contrast.electricCurrent(p -> value(wave, p)),
        contrast.magneticCurrent(p -> value(wave, p)),
        boundaries);
  }

  private Solution solve(
      Material material, Coefficient[] j, Coefficient[] m, Boundaries boundaries) {
    double omega = enclosure.omega();
    FirstOrderSystem system =
        enclosure.isUniform()
            ? ConicalMaxwell.system(omega, gamma, material, j, m)
            : Maxwell.system(omega, material, j, m);
    return Problem.of(system, layout.mesh(), boundaries)
        .withNorm(ConicalMaxwell.norm(omega, 2 * enclosure.radius()))
        .solve(solver);
  }

  /** An incident wave as the system sees it at a point of the mesh, whose origin is on the axis. */
  private Fields value(IncidentField wave, Point point) {
    Vector3D p = enclosure.obstacle().axis().add(new Vector3D(point.x(), point.y(), point.z()));
    return layout.mesh().isLayered() ? wave.at(p) : wave.harmonic(gamma, p.getX(), p.getY());
  }
}
