package org.ultraweak.cli.scattering;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Formulas;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.shape.Solid;
import org.ultraweak.scattering.simulation.MediumSolution;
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
      materials.add(material(part));
      reach = Math.max(reach, shape.reach());
    }
    if (shapes.isEmpty() && !hasMaterial(table)) {
      throw table.error("there is nothing to scatter from. Add eps, or a [[medium.shape]].");
    }
    Value radius = hasMaterial(table) ? table.get("radius") : table.get("radius", reach);
    double size = radius.positive();
    Material background = hasMaterial(table) ? material(table) : Material.VACUUM;
    return radius.blame(() -> {
      Medium medium = Medium.of(size, background);
      for (int j = 0; j < shapes.size(); j++) {
        medium = medium.with(shapes.get(j), materials.get(j));
      }
      return medium;
    });
  }

  /** Warns of gain and of what the grid misses, in each material where no shape covers it. */
  static void check(Table table, MediumSolution solution) {
    List<Table> shapes = table.tables("shape");
    for (int j = shapes.size() - 1; j >= -1; j--) {
      check(j < 0 ? table : shapes.get(j), solution.sampling(j));
    }
  }

  private static void check(Table table, Sampling sampling) {
    List.of("eps", "mu", "xi", "zeta").forEach(key -> Formulas.checkMaterial(table, key, sampling));
    if (table.has("zeta")) {
      Material m = material(table);
      Gain.ofCoupling(m.eps(), m.xi(), m.zeta(), m.mu(), sampling)
          .ifPresent(table.get("zeta")::warnOnce);
    }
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
        dipole
            ? VectorReader.point(table.get("dipole"))
            : VectorReader.direction(table.get("direction"));
    Value value = table.get(dipole ? "moment" : "polarisation");
    Phasor amplitude = VectorReader.amplitude(value);
    return value.blame(
        () -> dipole ? new Dipole(where, amplitude) : new PlaneWave(where, amplitude));
  }

  private static Solid shape(Table table) {
    String kind = table.get("kind").word("ball", "box", "cylinder");
    Vector3D centre = VectorReader.point(table.get("centre", VectorReader.ORIGIN));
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
              VectorReader.direction(table.get("axis", List.of(0, 0, 1))),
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

  private static Material material(Table table) {
    Tensor xi = table.get("xi", 0).tensor(3);
    return new Material(
        table.permittivity().orElseGet(() -> table.get("eps", 1)).material(3),
        table.get("mu", 1).material(3),
        xi,
        table.find("zeta").map(zeta -> zeta.tensor(3)).orElseGet(xi::adjoint));
  }
}
