package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.ultraweak.helmholtz.AcousticModes;
import org.ultraweak.helmholtz.Acoustics;
import org.ultraweak.helmholtz.DuctModes;
import org.ultraweak.waveguide.plan.PartPath;

/** Ducts. */
record AcousticPhysics(int dimension, double omega) implements Physics {
  @Override
  public List<Variable> variables() {
    return List.of(acoustics().pressure(), acoustics().velocity());
  }

  @Override
  public List<CrossSection.Wall> walls() {
    return List.of(CrossSection.Wall.HARD, CrossSection.Wall.SOFT);
  }

  @Override
  public BoundaryCondition wall(boolean dual) {
    return dual ? acoustics().soft() : acoustics().hard();
  }

  @Override
  public BoundaryCondition admittance(Complex admittance) {
    return acoustics().admittance(Coefficient.of(admittance));
  }

  @Override
  public Complex flux(Vector wave) {
    return wave.get(0).conjugate().multiply(wave.get(dimension));
  }

  @Override
  public Map<String, Tensor> vacuum() {
    return Map.of("a", Tensor.column(Coefficient.ONE));
  }

  @Override
  public Map<String, Tensor> material(
      Map<String, Tensor> given, PartPath path, List<Point> points) {
    Tensor a = given.get("a");
    if (a != null && points.stream().anyMatch(p -> !(a.get(0, 0).at(p).getReal() > 0))) {
      throw path.child("a").error("a must have a positive real part everywhere.");
    }
    return given;
  }

  @Override
  public double index(MaterialField filling, Point point) {
    return Math.max(1, 1 / Math.sqrt(a(filling).at(point).abs()));
  }

  @Override
  public double planeAdmittance(MaterialField filling, Point point) {
    return 1;
  }

  @Override
  public List<String> sourceKeys() {
    return List.of("f", "g");
  }

  @Override
  public FirstOrderSystem system(
      MaterialField filling, Complex stretch, List<Coefficient[]> sources) {
    Coefficient f = sources.get(0).length == 0 ? Coefficient.ZERO : sources.get(0)[0];
    return acoustics().system(a(filling), Coefficient.of(stretch), f, sources.get(1));
  }

  @Override
  public Modes modes(Box box, MaterialField filling, int mostX, int mostY) {
    return DuctModes.of(box, omega, filling.scalar("a"), mostX, mostY);
  }

  @Override
  public int expectedModes(Mesh section, MaterialField filling) {
    return AcousticModes.expectedCount(section, omega, a(filling), ModeSearch.standard());
  }

  @Override
  public Spectrum modes(
      Mesh section, MaterialField filling, Set<String> dualWalls, ModeSearch search) {
    return AcousticModes.of(section, omega, a(filling), dualWalls, search);
  }

  private Acoustics acoustics() {
    return new Acoustics(dimension, omega);
  }

  private static Coefficient a(MaterialField filling) {
    return filling.get("a").get(0, 0);
  }
}
