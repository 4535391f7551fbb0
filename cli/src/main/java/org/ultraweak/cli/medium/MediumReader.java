package org.ultraweak.cli.medium;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.open.Vectors;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.Sphere;
import org.ultraweak.scattering.shape.Solid;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Incident;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;

/** Reads [medium] and [incident]. */
final class MediumReader {

  private MediumReader() {}

  static Medium medium(Table table) {
    List<Solid> shapes = new ArrayList<>();
    List<Material> materials = new ArrayList<>();
    double reach = 0;
    for (Table part : table.tables("shape")) {
      Solid shape = shape(part);
      if (!hasMaterial(part)) {
        throw part.error("the shape has no material. Add eps, mu or xi; eps = 1 makes a hole.");
      }
      shapes.add(shape);
      materials.add(material(part, shape.reach()));
      reach = Math.max(reach, shape.reach());
    }
    if (shapes.isEmpty() && !hasMaterial(table)) {
      throw table.error("there is nothing to scatter from. Add eps, or a [[medium.shape]].");
    }
    Value radius = hasMaterial(table) ? table.get("radius") : table.get("radius", reach);
    double size = radius.positive();
    Material background = hasMaterial(table) ? material(table, size) : Material.VACUUM;
    return radius.blame(
        () -> {
          Medium medium = Medium.of(size, background);
          for (int j = 0; j < shapes.size(); j++) {
            medium = medium.with(shapes.get(j), materials.get(j));
          }
          return medium;
        });
  }

  static List<Incident> waves(Table root) {
    Value all = root.get("incident");
    if (all.tables().isEmpty()) {
      throw all.error("there is no incident wave. Give a direction and a polarisation.");
    }
    return all.tables().stream().map(MediumReader::wave).toList();
  }

  private static Incident wave(Table table) {
    boolean dipole = table.oneOf("direction", "dipole").equals("dipole");
    Vector3D where =
        dipole ? Vectors.point(table.get("dipole")) : Vectors.direction(table.get("direction"));
    Value value = table.get(dipole ? "moment" : "polarisation");
    Phasor amplitude = Vectors.amplitude(value);
    return value.blame(
        () -> dipole ? new Dipole(where, amplitude) : new PlaneWave(where, amplitude));
  }

  private static Solid shape(Table table) {
    String kind = table.get("kind").word("ball", "box", "cylinder");
    Vector3D centre = Vectors.point(table.get("centre", Vectors.ORIGIN));
    return switch (kind) {
      case "ball" -> new Solid.Ball(centre, table.get("radius").positive());
      case "box" ->
          new Solid.Box(
              centre,
              new Vector3D(
                  table.get("size").spread(3).stream().mapToDouble(Value::positive).toArray()));
      default ->
          new Solid.Cylinder(
              centre,
              Vectors.direction(table.get("axis", List.of(0, 0, 1))),
              table.get("radius").positive(),
              table.get("length").positive());
    };
  }

  private static boolean hasMaterial(Table table) {
    return table.permittivity().isPresent()
        || table.has("mu")
        || table.has("xi")
        || table.has("zeta");
  }

  /** Gain is looked for at points spread through a ball of the given radius. */
  private static Material material(Table table, double radius) {
    List<Vector3D> directions = Sphere.directions(200);
    Point[] samples = new Point[directions.size()];
    for (int j = 0; j < samples.length; j++) {
      Vector3D p = directions.get(j).scalarMultiply(radius * (j % 10 + 0.5) / 10);
      samples[j] = new Point(p.getX(), p.getY(), p.getZ());
    }
    Tensor xi = table.get("xi", 0).tensor(3);
    return new Material(
        table.permittivity().orElseGet(() -> table.get("eps", 1)).material(3, samples),
        table.get("mu", 1).material(3, samples),
        xi,
        table.find("zeta").map(zeta -> zeta.tensor(3)).orElseGet(xi::adjoint));
  }
}
