package org.ultraweak.cli.plates;

import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.open.Method;
import org.ultraweak.cli.open.Shapes;
import org.ultraweak.scattering.plates.PlateScatterer;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.shape.Obstacle;

/** The obstacle between its plates and the method for it, which both commands read alike. */
record Setup(Obstacle obstacle, PlateScatterer scatterer, Method method, Estimate estimate) {
  static Plates plates(Case input) {
    double gap = input.table("plates").get("gap").positive();
    return input.frequency().blame(() -> new Plates(input.omega(), gap));
  }

  /** The default tolerances are for a post from plate to plate, and for any other obstacle. */
  static Setup read(Case input, Plates plates, double forPost, double forOthers) {
    Table table = input.table("obstacle");
    Obstacle obstacle = Shapes.part(Shapes.impenetrable(table), table, plates.gap());
    PlateScatterer usual = new PlateScatterer(plates, obstacle);
    Value radius = input.table("plates").get("radius", usual.radius());
    double size = radius.positive();
    PlateScatterer scatterer = radius.blame(() -> usual.withRadius(size));
    Method method = new Method(input.table("method"), obstacle.isUniform() ? forPost : forOthers);
    return new Setup(
        obstacle, scatterer, method, method.estimate(input, scatterer::cost, "plates.radius"));
  }
}
