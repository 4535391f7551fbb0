package org.ultraweak.cli.medium;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.Sphere;

/** Where simulated data are taken: in evenly spread directions, far away or on a sphere. */
record Sensors(Measurement.Kind kind, List<Vector3D> places) {
  static Sensors read(Table table, Medium medium) {
    List<Vector3D> directions = Sphere.directions(table.get("count", 2500).integer(1, 100_000));
    Optional<Value> given = table.find("radius");
    if (given.isEmpty()) {
      return new Sensors(Measurement.Kind.FAR, directions);
    }
    double radius = given.get().positive();
    if (radius <= medium.radius()) {
      throw given
          .get()
          .error("the sensors lie in the medium's ball. Give more than " + medium.radius() + ".");
    }
    return new Sensors(
        Measurement.Kind.NEAR, directions.stream().map(d -> d.scalarMultiply(radius)).toList());
  }

  List<Measurement> measure(Outcome outcome) {
    return outcome.fields().stream().map(field -> Measurement.of(field, kind, places)).toList();
  }
}
