package org.ultraweak.waveguide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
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
import org.ultraweak.helmholtz.Fluid;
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
  public BoundaryCondition admittance(Coefficient admittance) {
    return acoustics().admittance(admittance);
  }

  @Override
  public Complex flux(Vector wave) {
    return wave.get(0).conjugate().multiply(wave.get(dimension));
  }

  @Override
  public Map<String, Tensor> vacuum() {
    Tensor one = Tensor.column(Coefficient.ONE);
    return new TreeMap<>(
        Map.of(
            "a", Tensor.isotropic(dimension - 1, Coefficient.ONE), "density", one, "speed", one));
  }

  @Override
  public Map<String, Tensor> material(
      Map<String, Tensor> given, PartPath path, List<Point> points) {
    Map<String, Tensor> all = new HashMap<>(given);
    given.forEach((key, tensor) -> {
      PartPath own = Liners.path(path, key);
      int size = key.equals("a") ? dimension - 1 : 1;
      if (tensor.entries().size() > 1 && (tensor.rows() != size || tensor.columns() != size)) {
        throw own.error(size == 1 ? "give one value." : "give one value, or 2 by 2 entries.");
      }
      long count = tensor.dependence() == Coefficient.Dependence.CONSTANT ? 1 : points.size();
      points.stream().limit(count).forEach(point -> check(key, tensor, point, own));
      all.put(key, tensor.rows() == size ? tensor : Tensor.isotropic(size, tensor.get(0, 0)));
    });
    return all;
  }

  @Override
  public double index(MaterialField filling, Point point) {
    double least = least(filling.get("a"), point, Complex::abs);
    return Math.max(1, 1 / Math.sqrt(least)) / filling.get("speed").get(0, 0).at(point).abs();
  }

  @Override
  public double planeAdmittance(MaterialField filling, Point point) {
    Fluid fluid = fluid(filling);
    return 1 / fluid.density().at(point).multiply(fluid.speed().at(point)).abs();
  }

  @Override
  public List<String> sourceKeys() {
    return List.of("f", "g");
  }

  @Override
  public FirstOrderSystem system(
      MaterialField filling, Complex stretch, List<Coefficient[]> sources) {
    Coefficient f = sources.get(0).length == 0 ? Coefficient.ZERO : sources.get(0)[0];
    return acoustics().system(fluid(filling), Coefficient.of(stretch), f, sources.get(1));
  }

  @Override
  public Modes modes(Box box, MaterialField filling, int mostX, int mostY) {
    return DuctModes.of(
        box,
        omega,
        filling.scalar("a"),
        filling.scalar("density"),
        filling.scalar("speed"),
        mostX,
        mostY);
  }

  @Override
  public int expectedModes(Mesh section, MaterialField filling) {
    return AcousticModes.expectedCount(section, omega, fluid(filling), ModeSearch.standard());
  }

  @Override
  public Spectrum modes(
      Mesh section,
      MaterialField filling,
      Set<String> dualWalls,
      Map<String, Coefficient> lined,
      ModeSearch search) {
    return AcousticModes.of(section, omega, fluid(filling), dualWalls, lined, search);
  }

  private Acoustics acoustics() {
    return new Acoustics(dimension, omega);
  }

  static Fluid fluid(MaterialField filling) {
    return new Fluid(
        filling.get("density").get(0, 0), filling.get("speed").get(0, 0), filling.get("a"));
  }

  private static void check(String key, Tensor tensor, Point point, PartPath path) {
    if (Liners.isKey(key)) {
      if (tensor.get(0, 0).at(point).abs() == 0) {
        throw path.error("an impedance of 0 is a soft wall. Give that under walls.");
      }
    } else if (tensor.rows() == 2
        && tensor.get(0, 1).at(point).subtract(tensor.get(1, 0).at(point)).abs()
            > 1e-12 * tensor.get(0, 0).at(point).abs()) {
      throw path.error("a must be symmetric. Make its two entries off the diagonal equal.");
    } else if (!(least(tensor, point, Complex::getReal) > 0)) {
      String kind = tensor.rows() == 1 ? "positive" : "positive definite";
      throw path.error(key + " must have a " + kind + " real part everywhere.");
    }
  }

  /** The least eigenvalue of a symmetric tensor, of which a real part of each entry is taken. */
  private static double least(Tensor tensor, Point point, ToDoubleFunction<Complex> part) {
    double first = part.applyAsDouble(tensor.get(0, 0).at(point));
    if (tensor.rows() == 1) {
      return first;
    }
    double mean = (first + part.applyAsDouble(tensor.get(1, 1).at(point))) / 2;
    return mean - Math.hypot(first - mean, tensor.get(0, 1).at(point).getReal());
  }
}
