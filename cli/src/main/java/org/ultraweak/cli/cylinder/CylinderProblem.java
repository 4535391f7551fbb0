package org.ultraweak.cli.cylinder;

import java.util.List;
import java.util.Set;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.open.Method;
import org.ultraweak.cli.open.Shapes;

/** Scattering of a plane wave by an infinite rod, uniform or periodic along its axis. */
public final class CylinderProblem implements ProblemKind {
  private static final long serialVersionUID = 1;

  private static final String KEYS =
      """
      cylinder.radius cylinder.period obstacle.eps obstacle.tan_delta obstacle.mu
      incident.axial_wavenumber incident.Ez incident.Hz output.probes""";

  @Override
  public String name() {
    return "cylinder";
  }

  @Override
  public Set<Command> commands() {
    return Set.of(Command.SOLVE);
  }

  @Override
  public List<String> keys() {
    return Method.keysAnd(Shapes.OBSTACLE_KEYS + KEYS);
  }

  @Override
  public String starter() {
    return """
    # A plane wave meets a glass rod obliquely. The keys are in docs/cylinders.md.
    problem = "cylinder"
    wavelength = 1

    [obstacle]
    shape = "disc"              # or "ellipse", "rectangle", "polygon"
    radius = 0.4
    eps = 2.1                   # with z in it, give [cylinder] period; or give impedance instead

    [incident]
    axial_wavenumber = "omega*sin(pi/9)"
    Ez = 1
    Hz = 0

    [output]
    probes = [[0.5, 0, 0], [-3, 0, 0]]
    """;
  }

  @Override
  public Job prepare(Case input, Command command) {
    return new RodJob(input).job();
  }
}
