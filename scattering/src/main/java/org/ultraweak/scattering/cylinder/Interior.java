package org.ultraweak.scattering.cylinder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.conical.Conical;
import org.ultraweak.scattering.cylinder.Enclosure.Ends;

/**
 * One DPG problem in an enclosure. Its unknown is the scattered field, which has no singular
 * source.
 */
final class Interior {
  private final Enclosure enclosure;
  private final Layout layout;
  private final double gamma;
  private final List<Incident> incident;
  private final Solver solver;
  private final Point axis;

  /** Gamma is the one wavenumber of a plane problem, or any of those of a periodic one. */
  Interior(
      Enclosure enclosure, Layout layout, double gamma, List<Incident> incident, Solver solver) {
    this.enclosure = enclosure;
    this.layout = layout;
    this.gamma = gamma;
    this.incident = incident;
    this.solver = solver;
    axis = enclosure.obstacle().axis();
  }

  List<ScatteredWave> solve() {
    boolean plates = enclosure.ends() == Ends.PLATES;
    if (enclosure.isUniform()) {
      return harmonic(plates && gamma > 0);
    }
    return plates ? betweenPlates() : periodic();
  }

  /** The fields of one axial wavenumber, with or without their image in the plate at z = 0. */
  private List<ScatteredWave> harmonic(boolean standing) {
    return solve(
        Boundaries.NONE,
        new Exterior(List.of(layout.waves(gamma)), false),
        (field, p) ->
            field
                .apply(p.atZ(0))
                .map(
                    f ->
                        f.turned(-gamma * p.z())
                            .plus(standing ? f.mirrored().turned(gamma * p.z()) : Fields.ZERO)));
  }

  private List<ScatteredWave> betweenPlates() {
    return solve(
        Boundaries.NONE.with(Mesh.INLET, Maxwell.METAL).with(Mesh.OUTLET, Maxwell.METAL),
        new Exterior(rows(Math.PI / enclosure.length(), 0), true),
        Function::apply);
  }

  private List<ScatteredWave> periodic() {
    double period = enclosure.length();
    return solve(
        Boundaries.NONE.periodic(Mesh.INLET, Mesh.OUTLET, new Complex(0, -gamma * period).exp()),
        new Exterior(rows(2 * Math.PI / period, -layout.highestWavenumber()), false),
        (field, p) -> {
          double shift = enclosure.periods(p) * period;
          return field.apply(p.atZ(p.z() - shift)).map(f -> f.turned(-gamma * shift));
        });
  }

  /** The waves of the wavenumbers gamma + n step, from the lowest to the highest that matters. */
  private List<CylindricalWaves> rows(double step, double lowest) {
    return IntStream.rangeClosed(
            (int) Math.ceil((lowest - gamma) / step),
            (int) Math.floor((layout.highestWavenumber() - gamma) / step))
        .mapToObj(n -> layout.waves(gamma + n * step))
        .toList();
  }

  /** The last argument continues the field on the mesh and around it to any z. */
  private List<ScatteredWave> solve(
      Boundaries ends,
      Exterior exterior,
      BiFunction<Function<Point, Optional<Fields>>, Point, Optional<Fields>> extend) {
    BoundaryCondition local = Conical.impedance(layout.mesh().dimension(), Complex.ONE);
    Boundaries boundaries =
        ends.with(layout.open(), local.transparent(exterior.waves(), Waves.NONE));
    List<Solution> solutions =
        enclosure.obstacle().body() instanceof Obstacle.Impedance surface
            ? drivenOnSurface(surface, boundaries)
            : incident.stream().map(wave -> drivenInVolume(wave, boundaries)).toList();
    List<ScatteredWave> waves = new ArrayList<>();
    for (Solution solution : solutions) {
      Vector amplitudes = solution.amplitudes(layout.open());
      Function<Point, Optional<Fields>> field =
          point -> {
            Point p = moved(point, -1);
            return Math.hypot(p.x(), p.y()) >= enclosure.radius() * (1 - 1e-9)
                ? Optional.of(exterior.sum(amplitudes, p))
                : layout.mesh().locate(p).map(at -> Fields.of(solution.at(at).components()::get));
          };
      waves.add(
          new ScatteredWave(
              List.of(point -> extend.apply(field, point)),
              solution.unknowns(),
              solution.residual(),
              exterior.rows().get(0).count() / 2,
              exterior.rows().size()));
    }
    return waves;
  }

  /** All incident waves share one factorisation. */
  private List<Solution> drivenOnSurface(Obstacle.Impedance surface, Boundaries others) {
    Waves waves =
        new Waves(
            incident.size(),
            p -> Conical.columns(incident.stream().map(w -> value(w, p)).toList()));
    BoundaryCondition condition = Conical.impedance(layout.mesh().dimension(), surface.z());
    Coefficient[] none = {};
    Solution all =
        solve(Material.VACUUM, none, none, others.with(layout.surface(), condition.driven(waves)));
    List<Solution> solutions = new ArrayList<>();
    for (int k = 0; k < incident.size(); k++) {
      // The condition holds for the solution minus the drive, which must be the total field.
      Vector drive = new Vector(incident.size());
      drive.re()[k] = -1;
      solutions.add(all.forIncoming(layout.surface(), drive));
    }
    return solutions;
  }

  private Solution drivenInVolume(Incident wave, Boundaries boundaries) {
    Material material = enclosure.obstacle().material();
    return solve(
        material,
        current(wave, material.eps(), material.xi(), 0),
        current(wave, material.mu(), material.zeta(), 3),
        boundaries);
  }

  /** J = iω((ε − 1)E + ξH) of the incident wave from component 0, or M likewise from 3. */
  private Coefficient[] current(Incident wave, Tensor own, Tensor cross, int first) {
    Coefficient[] current = new Coefficient[3];
    Arrays.setAll(
        current,
        i ->
            (Coefficient)
                p -> {
                  if (!enclosure.obstacle().holds(p)) {
                    return Complex.ZERO;
                  }
                  Fields field = value(wave, p);
                  Complex sum = field.get(first + i).negate();
                  for (int j = 0; j < 3; j++) {
                    sum = sum.add(own.get(i, j).at(p).multiply(field.get(first + j)));
                    sum = sum.add(cross.get(i, j).at(p).multiply(field.get(3 - first + j)));
                  }
                  return sum.multiply(new Complex(0, enclosure.omega()));
                });
    return current;
  }

  private Solution solve(
      Material material, Coefficient[] j, Coefficient[] m, Boundaries boundaries) {
    double omega = enclosure.omega();
    FirstOrderSystem system =
        enclosure.isUniform()
            ? Conical.system(omega, gamma, material, j, m)
            : Maxwell.system(omega, material, j, m);
    return Problem.of(system, layout.mesh(), boundaries)
        .withNorm(Conical.norm(omega, 2 * enclosure.radius()))
        .solve(solver);
  }

  /** An incident wave as the system sees it at a point of the mesh. */
  private Fields value(Incident wave, Point point) {
    Point p = moved(point, 1);
    return layout.mesh().isLayered() ? wave.at(p) : wave.harmonic(gamma, p.x(), p.y());
  }

  /** From the mesh's coordinates to the user's (sign 1), or back (−1). */
  private Point moved(Point p, int sign) {
    return new Point(p.x() + sign * axis.x(), p.y() + sign * axis.y(), p.z());
  }
}
