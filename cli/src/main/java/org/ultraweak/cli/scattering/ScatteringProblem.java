package org.ultraweak.cli.scattering;

import java.util.List;
import java.util.Set;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;

/** A kind of case in which something scatters a wave. Its starter is the resource NAME.toml. */
public record ScatteringProblem(String name, Set<Command> commands, List<String> keys)
    implements ProblemKind {
  private static final String ACCURACY = "method.order method.tolerance method.estimate ";
  private static final String IMAGE = "image.data image.noise image.seed image.threshold ";
  private static final String OBSTACLE =
      "obstacle.shape obstacle.radius obstacle.size obstacle.points obstacle.centre obstacle.z obstacle.impedance ";
  private static final String GRATING =
      """
      grating.period grating.profile grating.points grating.impedance
      incident.theta_deg incident.phi_deg incident.Ez incident.Hz method.solver method.clearance\
      """;
  private static final String PLATES =
      """
      plates.gap plates.radius incident.dipole incident.moment output.probes
      sources.radius sources.count sources.z sensors.radius sensors.count sensors.z image.radius\
      """;
  private static final String CYLINDER =
      """
      cylinder.radius cylinder.period obstacle.eps obstacle.tan_delta obstacle.mu
      incident.axial_wavenumber incident.Ez incident.Hz output.probes\
      """;
  private static final String MEDIUM =
      """
      medium.radius medium.eps medium.tan_delta medium.mu medium.xi medium.zeta
      medium.shape.kind medium.shape.centre medium.shape.radius medium.shape.size
      medium.shape.axis medium.shape.length
      medium.shape.eps medium.shape.tan_delta medium.shape.mu medium.shape.xi medium.shape.zeta
      incident.direction incident.polarisation incident.dipole incident.moment
      method.grid method.tolerance method.estimate method.residual method.restart method.iterations
      output.directions output.probes sensors.count sensors.radius
      image.centre image.size image.points image.polarisation\
      """;

  /** Gratings, obstacles between plates, infinite rods, and bi-anisotropic media. */
  public static List<ProblemKind> all() {
    return List.of(
        of("grating", ACCURACY + GRATING, Command.SOLVE),
        of("plates", ACCURACY + OBSTACLE + IMAGE + PLATES, Command.SOLVE, Command.IMAGE),
        of("cylinder", ACCURACY + OBSTACLE + CYLINDER, Command.SOLVE),
        of("medium", IMAGE + MEDIUM, Command.SOLVE, Command.IMAGE));
  }

  private static ProblemKind of(String name, String keys, Command... commands) {
    return new ScatteringProblem(name, Set.of(commands), List.of(keys.split("\\s+", -1)));
  }

  @Override
  public String starter() {
    return ProblemKind.resource(getClass(), name + ".toml");
  }

  @Override
  public Job prepare(Case input, Command command) {
    boolean image = command == Command.IMAGE;
    return switch (name) {
      case "grating" -> new GratingJob(input).job();
      case "cylinder" -> new RodJob(input).job();
      case "plates" -> image ? PlateImaging.job(input) : PlatesSetup.solveJob(input);
      default -> image ? MediumImaging.job(input) : new MediumJob(input).job();
    };
  }
}
