package org.ultraweak.amplifier;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;

/** The fields across a section at any point, for results. The solves need only their moments. */
final class SectionFields {
  private final AmplifierModel model;

  /** The doped ones among the heat's quadrature points, and the section with those as its rule. */
  private final int[] doped;

  private final ActiveSection section;

  SectionFields(AmplifierModel model) {
    this.model = model;
    List<Point> points = model.conduction.points();
    double[] weights = model.conduction.weights();
    doped = IntStream.range(0, points.size()).filter(q -> model.isDoped(points.get(q))).toArray();
    section =
        new ActiveSection(
            model,
            IntStream.of(doped).mapToObj(points::get).toList(),
            IntStream.of(doped).mapToDouble(q -> weights[q]).toArray());
  }

  /** In watts per square unit of length. */
  double irradiance(Pass.Plane plane, Point point) {
    Vector coefficients = plane.frame().lift().times(plane.field().column(0));
    return model.fibre.irradiance(model.fibre.equations().values(point), coefficients, point)
        / Math.pow(plane.scale(), 2);
  }

  /** Of the signal, per unit of length. */
  double gain(Pass.Plane plane, Point point) {
    RateEquations rates = model.amplifier.rates;
    Mesh mesh = model.conduction.mesh();
    boolean inside =
        point.region().isEmpty()
            ? mesh.locate(point.atZ(0))
                .map(at -> model.isDoped(mesh.centre(mesh.elements().get(at.element()))))
                .orElse(false)
            : model.isDoped(point);
    double pump =
        (plane.forward() + plane.backward()) / (rates.pumpArea * Math.pow(plane.scale(), 2));
    return inside ? rates.signalGain(rates.inversion(irradiance(plane, point), pump)) : 0;
  }

  ToDoubleFunction<Point> temperature(Pass.Plane plane) {
    return model.conduction.function(solved(plane));
  }

  double peakRise(Pass.Plane plane) {
    return DoubleStream.of(model.conduction.values(solved(plane)).re(0)).max().orElse(0);
  }

  /** The steady temperature in all the finite elements, not only in the thermal modes. */
  private Matrix solved(Pass.Plane plane) {
    Matrix source = new Matrix(model.conduction.points().size(), 1);
    Matrices.addRows(source, doped, 1, plane.reaction(section).deposited());
    return model.conduction.steady(model.conduction.loads(source));
  }
}
