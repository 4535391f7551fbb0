package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ultraweak.cli.fibre.FibreJobs;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;

/** A waveguide: its modes, its fields and S-parameters, and its stability. */
public final class GuideProblem implements ProblemKind {
  private static final long serialVersionUID = 1;

  private static final String KEYS =
      """
      physics
      section.shape section.size section.cells section.radius section.mesh
      section.walls section.walls.* section.conductivity
      inlet.kind inlet.modes.* inlet.E inlet.p outlet.kind outlet.modes.* outlet.E outlet.p
      inlet.impedance outlet.impedance
      source.J source.M source.f source.g exact.E exact.H exact.p exact.u
      method.order method.enrichment method.beta2 method.envelope method.tolerance method.budget
      method.section method.estimate method.symmetry method.mesh_omega method.mesh_level
      output.modes output.planes output.window output.normalisation
      """;

  @Override
  public String name() {
    return "guide";
  }

  @Override
  public Set<Command> commands() {
    return Set.of(
        Command.SOLVE, Command.MODES, Command.STABILITY, Command.INSTABILITY, Command.TRANSIENT);
  }

  @Override
  public List<String> keys() {
    List<String> keys = new ArrayList<>(List.of(KEYS.strip().split("\\s+", -1)));
    keys.addAll(PartReader.fillingKeys("section"));
    keys.addAll(PartReader.segmentKeys("segment"));
    for (String key : List.of("mesh", "inlet", "outlet", "walls", "walls.*", "conductivity")) {
      keys.addAll(List.of("segment." + key, "segment.parts." + key));
    }
    keys.addAll(FibreJobs.KEYS);
    return keys;
  }

  @Override
  public String starter() {
    return """
    # A dielectric plug in a WR-90 guide. `solve` gives its S-parameters, and `modes` the modes
    # of the cross-section. The keys are in docs/guides.md.
    physics = "maxwell"         # or "acoustic"
    unit = "mm"
    frequency = "10 GHz"

    [section]
    shape = "rectangle"         # or "disc", "interval", "fibre"; or mesh = "section.msh"
    size = [22.86, 10.16]

    [inlet]
    modes = { TE10 = 1 }        # both ends are transparent ports unless you set a kind

    [[segment]]
    length = 10

    [[segment]]
    length = 15
    eps = "2.2 - 0.01*i"        # loss is Im eps < 0

    [[segment]]
    length = 10

    # Without a [method], the mesh and the orders are chosen for you.
    """;
  }

  @Override
  public Map<String, String> starters() {
    return new TreeMap<>(Map.of(name(), starter(), "amplifier", FibreJobs.amplifierStarter()));
  }

  @Override
  public Job prepare(Case input, Command command) {
    FibreJobs.requireAmplifier(input, command);
    if (FibreJobs.accepts(input.table("section"))) {
      return FibreJobs.prepare(input, command);
    }
    DeviceReader reader = DeviceReader.of(input);
    return switch (command) {
      case MODES -> DeviceModesJob.of(reader);
      case STABILITY -> StabilityJob.of(PlannedCase.read(reader, true));
      default -> {
        PlannedCase planned = PlannedCase.read(reader, false);
        yield planned.meshed() ? MeshedGuideJob.of(planned) : DeviceJob.of(planned);
      }
    };
  }
}
