package org.ultraweak.cli.plates;

import java.util.List;
import java.util.Set;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.open.Imaging;
import org.ultraweak.cli.open.Method;
import org.ultraweak.cli.open.Shapes;

/** An impedance obstacle between two metal plates, and its image from near-field data. */
public final class PlatesProblem implements ProblemKind {
  private static final long serialVersionUID = 1;

  private static final String KEYS =
      """
      plates.gap plates.radius incident.dipole incident.moment output.probes
      sources.radius sources.count sources.z sensors.radius sensors.count sensors.z
      image.radius""";

  @Override
  public String name() {
    return "plates";
  }

  @Override
  public Set<Command> commands() {
    return Set.of(Command.SOLVE, Command.IMAGE);
  }

  @Override
  public List<String> keys() {
    return Method.keysAnd(Shapes.OBSTACLE_KEYS + Imaging.KEYS + KEYS);
  }

  @Override
  public String starter() {
    return """
    # A post between two metal plates. `solve` gives the field that it scatters from a dipole;
    # `image` finds it again from noisy data. The keys are in docs/plates.md.
    problem = "plates"
    wavelength = 1

    [plates]
    gap = 0.7

    [obstacle]
    shape = "disc"              # or "ellipse", "rectangle", "polygon"
    radius = 0.15
    centre = [0.3, -0.2]
    z = [0, 0.7]                # a smaller range makes it float
    impedance = 0.3             # relative to vacuum; 0 is metal

    [incident]
    dipole = [-0.6, 0, 0.25]
    moment = [0, 0, 1]

    [output]
    probes = [[0.6, -0.2, 0.35], [0, 3, 0.35]]

    [image]
    noise = 0.1
    """;
  }

  @Override
  public Job prepare(Case input, Command command) {
    return command == Command.IMAGE ? new ImageJob(input).job() : new SolveJob(input).job();
  }
}
