package org.ultraweak.cli.grating;

import java.util.List;
import java.util.Set;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.open.Method;

/** Conical diffraction by a periodic impedance surface. */
public final class GratingProblem implements ProblemKind {
  private static final long serialVersionUID = 1;

  private static final String KEYS =
      """
      grating.period grating.profile grating.points grating.impedance
      incident.theta_deg incident.phi_deg incident.Ez incident.Hz
      method.solver method.clearance""";

  @Override
  public String name() {
    return "grating";
  }

  @Override
  public Set<Command> commands() {
    return Set.of(Command.SOLVE);
  }

  @Override
  public List<String> keys() {
    return Method.keysAnd(KEYS);
  }

  @Override
  public String starter() {
    return """
    # A plane wave meets a lossy sinusoidal surface. The keys are in docs/gratings.md.
    problem = "grating"
    wavelength = 0.7

    [grating]
    period = 1
    profile = "0.1*sin(2*pi*x)"     # or a polygon: points = [[0, 0], [0.8, 0.3]]
    impedance = "0.05 + 0.05*i"     # relative to vacuum; 0 is metal

    [incident]
    theta_deg = 25                  # from the normal, as seen along the grooves
    phi_deg = 15                    # towards the grooves
    Ez = 1
    Hz = 0

    [method]
    solver = "dpg"                  # or "galerkin", or "integral"
    """;
  }

  @Override
  public Job prepare(Case input, Command command) {
    return new GratingJob(input).job();
  }
}
