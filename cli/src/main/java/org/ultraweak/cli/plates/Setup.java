package org.ultraweak.cli.plates;

import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.open.Method;
import org.ultraweak.cli.open.Shapes;
import org.ultraweak.scattering.Cost;
import org.ultraweak.scattering.cylinder.Enclosure;
import org.ultraweak.scattering.cylinder.Obstacle;
import org.ultraweak.scattering.plates.PlateScatterer;
import org.ultraweak.scattering.plates.Plates;

/** The obstacle between its plates and the method for it, which both commands read alike. */
record Setup(PlateScatterer scatterer, Method method, Estimate estimate) {
  static Plates plates(Case input) {
    double gap = input.table("plates").get("gap").positive();
    return input.frequency().blame(() -> new Plates(input.omega(), gap));
  }

  /** The default tolerances are for a post from plate to plate, and for any other obstacle. */
  static Setup read(Case input, double forPost, double forOthers) {
    Plates plates = plates(input);
    Table table = input.table("obstacle");
    Obstacle obstacle =
        Shapes.obstacle(table, plates.gap(), Shapes.impedance(table.get("impedance", 0)));
    Value radius =
        input.table("plates").get("radius", Enclosure.radiusFor(plates.omega(), obstacle));
    double size = radius.positive();
    PlateScatterer scatterer = radius.blame(() -> new PlateScatterer(plates, obstacle, size));
    Enclosure enclosure = scatterer.enclosure();
    Method method = new Method(input.table("method"), enclosure.isUniform() ? forPost : forOthers);
    int order = method.orderOr(enclosure.firstOrder());
    Cost cost = input.frequency().blame(() -> enclosure.cost(order));
    return new Setup(
        scatterer,
        method,
        new Estimate(cost.unknowns(), cost.bytes(), "method.order or plates.radius"));
  }
}
