package org.ultraweak.waveguide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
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
import org.ultraweak.core.sampling.Gain;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.maxwell.MaxwellModes;
import org.ultraweak.maxwell.RectangleModes;
import org.ultraweak.waveguide.plan.PartPath;

/** Electromagnetic guides. */
record MaxwellPhysics(double omega) implements Physics {
  @Override
  public List<Variable> variables() {
    return List.of(Maxwell.E, Maxwell.H);
  }

  @Override
  public List<CrossSection.Wall> walls() {
    return List.of(CrossSection.Wall.METAL, CrossSection.Wall.MAGNETIC);
  }

  @Override
  public BoundaryCondition wall(boolean dual) {
    return dual ? Maxwell.MAGNETIC : Maxwell.METAL;
  }

  @Override
  public BoundaryCondition admittance(Coefficient admittance) {
    return Maxwell.admittance(admittance);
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
  public Map<String, Tensor> material(
      Map<String, Tensor> given, PartPath path, List<Point> points) {
    Map<String, Tensor> all = new HashMap<>(given);
    given.forEach((key, tensor) -> {
      if (tensor.rows() != 3 || tensor.columns() != 3) {
        throw path.child(key).error("give a tensor of 3 by 3 entries.");
      }
      if (key.equals("eps") || key.equals("mu")) {
        Gain.ofConstant(tensor).ifPresent(path.child(key)::warn);
      } else if (key.equals("xi")) {
        all.putIfAbsent("zeta", tensor.adjoint());
      }
    });
    return all;
  }

  @Override
  public double index(MaterialField filling, Point point) {
    return Math.sqrt(largest(filling, "eps", point) * largest(filling, "mu", point))
        + largest(filling, "xi", point);
  }

  @Override
  public double planeAdmittance(MaterialField filling, Point point) {
    return Math.sqrt(largest(filling, "eps", point) / largest(filling, "mu", point));
  }

  @Override
  public List<String> sourceKeys() {
    return List.of("J", "M");
  }

  @Override
  public FirstOrderSystem system(
      MaterialField filling, Complex stretch, List<Coefficient[]> sources) {
    Material material = stretch.equals(Complex.ONE) ? of(filling) : of(filling).stretched(stretch);
    return Maxwell.system(omega, material, sources.get(0), sources.get(1));
  }

  @Override
  public Modes modes(Box box, MaterialField filling, int mostX, int mostY) {
    return RectangleModes.of(box, omega, filling.scalar("eps"), filling.scalar("mu"), mostX, mostY);
  }

  @Override
  public int expectedModes(Mesh section, MaterialField filling) {
    return MaxwellModes.expectedCount(section, omega, of(filling), ModeSearch.standard());
  }

  @Override
  public Spectrum modes(
      Mesh section,
      MaterialField filling,
      Set<String> dualWalls,
      Map<String, Coefficient> lined,
      ModeSearch search) {
    return MaxwellModes.of(section, omega, of(filling), dualWalls, search);
  }

  private static Material of(MaterialField filling) {
    return new Material(
        filling.get("eps"), filling.get("mu"), filling.get("xi"), filling.get("zeta"));
  }

  private static double largest(MaterialField filling, String key, Point point) {
    return filling.sizes(key, point).max(Double::compare).orElseThrow();
  }
}
