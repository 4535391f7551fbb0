package org.ultraweak.cli.medium;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.medium.Incident;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.Phasor;
import org.ultraweak.scattering.medium.Shape;
import org.ultraweak.scattering.medium.Sphere;

/** Reads [medium] and [incident]. */
final class MediumReader {
  static final List<Integer> ORIGIN = List.of(0, 0, 0);

  private MediumReader() {}

  static Medium medium(Table table) {
    List<Medium.Inclusion> inclusions = new ArrayList<>();
    double reach = 0;
    for (Table part : table.tables("shape")) {
      Shape shape = shape(part);
      if (!hasMaterial(part)) {
        throw part.error("the shape has no material. Add eps, mu or xi; eps = 1 makes a hole.");
      }
      inclusions.add(new Medium.Inclusion(shape, material(part, shape.reach())));
      reach = Math.max(reach, shape.reach());
    }
    if (inclusions.isEmpty() && !hasMaterial(table)) {
      throw table.error("there is nothing to scatter from. Add eps, or a [[medium.shape]].");
    }
    Value radius = hasMaterial(table) ? table.get("radius") : table.get("radius", reach);
    double size = radius.positive();
    Material background = hasMaterial(table) ? material(table, size) : Material.VACUUM;
    return radius.blame(() -> new Medium(size, background, inclusions));
  }

  static List<Incident> waves(Table root) {
    Value all = root.get("incident");
    if (all.tables().isEmpty()) {
      throw all.error("there is no incident wave. Give a direction and a polarisation.");
    }
    return all.tables().stream().map(MediumReader::wave).toList();
  }

  static Vector3D vector(Value value) {
    return new Vector3D(value.reals(3));
  }

  /** A list of vectors; a single vector counts as a list of one. */
  static List<Value> vectors(Value value) {
    boolean single = !value.list().isEmpty() && value.list().stream().noneMatch(Value::isList);
    return single ? List.of(value) : value.list();
  }

  static Vector3D direction(Value value) {
    Vector3D vector = vector(value);
    if (vector.getNorm() == 0) {
      throw value.error("a direction cannot be [0, 0, 0]. Give any other vector.");
    }
    return vector.normalize();
  }

  static Phasor amplitude(Value value) {
    Complex[] c = value.complexes(3);
    Phasor phasor = new Phasor(c[0], c[1], c[2]);
    if (phasor.norm() == 0) {
      throw value.error("this cannot be [0, 0, 0]. Give any other vector.");
    }
    return phasor;
  }

  private static Incident wave(Table table) {
    boolean dipole = table.oneOf("direction", "dipole").equals("dipole");
    Vector3D where = dipole ? vector(table.get("dipole")) : direction(table.get("direction"));
    Value value = table.get(dipole ? "moment" : "polarisation");
    Phasor amplitude = amplitude(value);
    return value.blame(
        () ->
            dipole
                ? new Incident.Dipole(where, amplitude)
                : new Incident.PlaneWave(where, amplitude));
  }

  private static Shape shape(Table table) {
    String kind = table.get("kind").word("ball", "box", "cylinder");
    Vector3D centre = vector(table.get("centre", ORIGIN));
    return switch (kind) {
      case "ball" -> new Shape.Ball(centre, table.get("radius").positive());
      case "box" ->
          new Shape.Box(
              centre,
              new Vector3D(
                  table.get("size").spread(3).stream().mapToDouble(Value::positive).toArray()));
      default ->
          new Shape.Cylinder(
              centre,
              direction(table.get("axis", List.of(0, 0, 1))),
              table.get("radius").positive(),
              table.get("length").positive());
    };
  }

  private static boolean hasMaterial(Table table) {
    return table.has("eps") || table.has("mu") || table.has("xi") || table.has("zeta");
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
        table.get("eps", 1).material(3, samples),
        table.get("mu", 1).material(3, samples),
        xi,
        table.find("zeta").map(zeta -> zeta.tensor(3)).orElseGet(xi::adjoint));
  }
}
