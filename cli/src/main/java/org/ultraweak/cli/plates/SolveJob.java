package org.ultraweak.cli.plates;

import java.util.List;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.Run;
import org.ultraweak.cli.open.NearField;
import org.ultraweak.cli.open.Shapes;
import org.ultraweak.scattering.Accuracy.Reached;
import org.ultraweak.scattering.cylinder.ScatteredWave;
import org.ultraweak.scattering.plates.Dipole;
import org.ultraweak.scattering.plates.PlateScatterer;

/** The command solve: the field that the obstacle scatters from one dipole. */
final class SolveJob {
  private final Setup setup;
  private final Dipole dipole;
  private final NearField nearField;

  SolveJob(Case input) {
    input.root().ignore("sources", "sensors", "image");
    setup = Setup.read(input, 5e-4, 2e-2);
    PlateScatterer scatterer = setup.scatterer();
    Table incident = input.table("incident");
    Value position = incident.get("dipole");
    Value moment = incident.get("moment", new double[] {0, 0, 1});
    dipole = new Dipole(Shapes.point(position), List.of(moment.complexes(3)));
    if (dipole.moment().stream().allMatch(component -> component.abs() == 0)) {
      throw moment.error("the moment is 0, so there is no field. Give it a direction.");
    }
    position.blame(() -> scatterer.clearance(dipole));
    nearField = new NearField(input, scatterer.enclosure(), scatterer.plates()::requireBetween);
  }

  Job job() {
    return new Job(setup.estimate(), this::run);
  }

  private Result run(Run run) {
    PlateScatterer scatterer = setup.scatterer();
    Reached<ScatteredWave> reached =
        scatterer.solve(dipole, nearField.probes(), setup.method().accuracy(run));
    Result result = new Result().put("propagating_modes", scatterer.plates().propagatingModes());
    nearField.report(reached.result(), scatterer.enclosure().middle(), run, result);
    setup.method().report(reached, result);
    return result;
  }
}
