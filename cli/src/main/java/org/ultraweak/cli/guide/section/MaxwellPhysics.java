package org.ultraweak.cli.guide.section;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.input.Table;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.MaxwellModes;
import org.ultraweak.maxwell.RectangleModes;

/** Electromagnetic guides. */
public record MaxwellPhysics(double omega) implements Physics {
  @Override
  public List<Variable> variables() {
    return List.of(Maxwell.E, Maxwell.H);
  }

  @Override
  public List<String> walls() {
    return List.of("metal", "magnetic");
  }

  @Override
  public BoundaryCondition wall(boolean dual) {
    return dual ? Maxwell.MAGNETIC : Maxwell.METAL;
  }

  @Override
  public BoundaryCondition admittance(Complex admittance) {
    return Maxwell.admittance(Coefficient.of(admittance));
  }

  @Override
  public Complex flux(Vector wave) {
    return wave.get(0)
        .conjugate()
        .multiply(wave.get(4))
        .subtract(wave.get(1).conjugate().multiply(wave.get(3)));
  }

  @Override
  public Map<String, Tensor> vacuum() {
    Material vacuum = Material.VACUUM;
    return new TreeMap<>(
        Map.of("eps", vacuum.eps(), "mu", vacuum.mu(), "xi", vacuum.xi(), "zeta", vacuum.zeta()));
  }

  @Override
  public Map<String, Tensor> material(Table table, List<Point> points) {
    Map<String, Tensor> given = new HashMap<>();
    for (String key : List.of("eps", "mu")) {
      (key.equals("eps") ? table.permittivity() : table.find(key))
          .ifPresent(value -> given.put(key, value.material(3)));
    }
    table
        .find("xi")
        .map(xi -> xi.tensor(3))
        .ifPresent(xi -> given.putAll(Map.of("xi", xi, "zeta", xi.adjoint())));
    table.find("zeta").ifPresent(zeta -> given.put("zeta", zeta.tensor(3)));
    return given;
  }

  @Override
  public double index(Filling filling, Point point) {
    return Math.sqrt(largest(filling, "eps", point) * largest(filling, "mu", point))
        + largest(filling, "xi", point);
  }

  @Override
  public double planeAdmittance(Filling filling, Point point) {
    return Math.sqrt(largest(filling, "eps", point) / largest(filling, "mu", point));
  }

  @Override
  public List<String> sourceKeys() {
    return List.of("J", "M");
  }

  @Override
  public FirstOrderSystem system(Filling filling, Complex stretch, List<Coefficient[]> sources) {
    Material material = stretch.equals(Complex.ONE) ? of(filling) : of(filling).stretched(stretch);
    return Maxwell.system(omega, material, sources.get(0), sources.get(1));
  }

  @Override
  public Modes modes(Box box, Filling filling, int mostX, int mostY) {
    return RectangleModes.of(box, omega, filling.scalar("eps"), filling.scalar("mu"), mostX, mostY);
  }

  @Override
  public int expectedModes(Mesh section, Filling filling) {
    return MaxwellModes.expectedCount(section, omega, of(filling), ModeSearch.standard());
  }

  @Override
  public Spectrum modes(Mesh section, Filling filling, Set<String> dualWalls, ModeSearch search) {
    return MaxwellModes.of(section, omega, of(filling), dualWalls, search);
  }

  private static Material of(Filling filling) {
    return new Material(
        filling.get("eps"), filling.get("mu"), filling.get("xi"), filling.get("zeta"));
  }

  private static double largest(Filling filling, String key, Point point) {
    return filling.sizes(key, point).max(Double::compare).orElseThrow();
  }
}
