package org.ultraweak.cli.scattering;

import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.scattering.plates.PlateScatterer;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.wave.Dipole;

/** The obstacle between its plates and the method for it, which solve and image read alike. */
record PlatesSetup(
    Obstacle obstacle, PlateScatterer scatterer, AccuracyKeys method, Estimate estimate) {
  static Plates plates(Case input) {
    double gap = input.table("plates").get("gap").positive();
    return input.frequency().blame(() -> new Plates(input.omega(), gap));
  }

  /** The default tolerances are for a post from plate to plate, and for any other obstacle. */
  static PlatesSetup read(Case input, Plates plates, double forPost, double forOthers) {
    Table table = input.table("obstacle");
    Obstacle obstacle = ShapeReader.part(ShapeReader.impenetrable(table), table, plates.gap());
    PlateScatterer usual = new PlateScatterer(plates, obstacle);
    Value radius = input.table("plates").get("radius", usual.radius());
    double size = radius.positive();
    PlateScatterer scatterer = radius.blame(() -> usual.withRadius(size));
    var method =
        AccuracyKeys.read(input.table("method"), obstacle.isUniform() ? forPost : forOthers);
    return new PlatesSetup(
        obstacle, scatterer, method, method.estimate(input, scatterer::cost, "plates.radius"));
  }

  /** The command solve: the field that the obstacle scatters from one dipole. */
  static Job solveJob(Case input) {
    input.root().ignore("sources", "sensors", "image");
    Plates plates = plates(input);
    PlatesSetup setup = read(input, plates, 5e-4, 2e-3);
    PlateScatterer scatterer = setup.scatterer;
    Value position = input.table("incident").get("dipole");
    Value moment = input.table("incident").get("moment", new double[] {0, 0, 1});
    Dipole dipole = new Dipole(VectorReader.point(position), VectorReader.amplitude(moment));
    position.blame(() -> scatterer.clearance(dipole));
    var nearField =
        new NearField(
            input, setup.obstacle, scatterer.radius(), plates.gap(), scatterer::requireInField);
    return new Job(
        setup.estimate,
        run -> {
          var reached = scatterer.solve(dipole, nearField.probes(), setup.method.accuracy(run));
          Result result = new Result().put("propagating_modes", plates.propagatingModes());
          nearField.report(reached.result(), run, result);
          return setup.method.report(reached, result);
        });
  }
}
