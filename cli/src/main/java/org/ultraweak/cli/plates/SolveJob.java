package org.ultraweak.cli.plates;

import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.open.NearField;
import org.ultraweak.cli.open.Vectors;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.plates.PlateScatterer;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.ScatteredWave;

/** The command solve: the field that the obstacle scatters from one dipole. */
final class SolveJob {
  private final Plates plates;
  private final Setup setup;
  private final Dipole dipole;
  private final NearField nearField;

  SolveJob(Case input) {
    input.root().ignore("sources", "sensors", "image");
    plates = Setup.plates(input);
    setup = Setup.read(input, plates, 5e-4, 2e-2);
    PlateScatterer scatterer = setup.scatterer();
    Table incident = input.table("incident");
    Value position = incident.get("dipole");
    Value moment = incident.get("moment", new double[] {0, 0, 1});
    dipole = new Dipole(Vectors.point(position), Vectors.amplitude(moment));
    position.blame(() -> scatterer.clearance(dipole));
    nearField =
        new NearField(
            input, setup.obstacle(), scatterer.radius(), plates.gap(), scatterer::requireInField);
  }

  Job job() {
    return new Job(setup.estimate(), this::run);
  }

  private Result run(RunOptions run) {
    PlateScatterer scatterer = setup.scatterer();
    Reached<ScatteredWave> reached =
        scatterer.solve(dipole, nearField.probes(), setup.method().accuracy(run));
    Result result = new Result().put("propagating_modes", plates.propagatingModes());
    nearField.report(reached.result(), run, result);
    setup.method().report(reached, result);
    return result;
  }
}
