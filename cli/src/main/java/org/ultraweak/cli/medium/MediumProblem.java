package org.ultraweak.cli.medium;

import java.util.List;
import java.util.Set;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.open.Imaging;

/** Scattering from a bi-anisotropic medium in vacuum, and imaging from such data. */
public final class MediumProblem implements ProblemKind {
  private static final long serialVersionUID = 1;

  private static final String KEYS =
      """
      medium.radius medium.eps medium.tan_delta medium.mu medium.xi medium.zeta
      medium.shape.kind medium.shape.centre medium.shape.radius medium.shape.size
      medium.shape.axis medium.shape.length
      medium.shape.eps medium.shape.tan_delta medium.shape.mu medium.shape.xi medium.shape.zeta
      incident.direction incident.polarisation incident.dipole incident.moment
      method.grid method.tolerance method.residual method.restart method.iterations
      output.directions output.probes sensors.count sensors.radius
      image.centre image.size image.points
      image.polarisation
      """;

  @Override
  public String name() {
    return "medium";
  }

  @Override
  public Set<Command> commands() {
    return Set.of(Command.SOLVE, Command.IMAGE);
  }

  @Override
  public List<String> keys() {
    return List.of((Imaging.KEYS + KEYS).strip().split("\\s+", -1));
  }

  @Override
  public String starter() {
    return """
    # A plane wave meets a chiral ball. `solve` gives the scattered field; `image` finds
    # the ball again from noisy data. The keys are in docs/media.md.
    problem = "medium"
    wavelength = 1

    [[medium.shape]]
    kind = "ball"               # or "box", or "cylinder"
    centre = [0.1, 0, 0]
    radius = 0.2
    eps = "2 - 0.1*i"           # one value, a diagonal or three rows; loss is Im eps < 0
    xi = "-0.1*i"               # zeta is its conjugate unless given

    [incident]
    direction = [0, 0, 1]
    polarisation = [1, 0, 0]

    [output]
    directions = [[0, 0, 1], [0, 0, -1]]    # far fields
    probes = [[0, 0, 1]]                    # near fields

    [image]
    size = 2                    # the edge of the cube to search
    noise = 0.3
    """;
  }

  @Override
  public Job prepare(Case input, Command command) {
    return command == Command.IMAGE ? new ImageJob(input).job() : new SolveJob(input).job();
  }
}
