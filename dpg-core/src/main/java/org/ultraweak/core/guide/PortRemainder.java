package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.eigenmodes.GramSchmidt;
import org.ultraweak.core.element.MatrixField;
import org.ultraweak.core.element.SampledField;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;

/**
 * The part of the field at a computed port that is none of its modes. That part meets only the
 * local impedance, so some of it returns, and it disturbs the modes' amplitudes. It is large near a
 * scatterer, and where a flow carries vorticity out of the guide.
 */
final class PortRemainder {
  /** The share of the field above which the remainder draws a warning. */
  private static final double DOUBTFUL = 0.01;

  private PortRemainder() {}

  static List<Warning> warnings(GuideSolution solution) {
    if (!solution.hasFields()) {
      return List.of();
    }
    Map<String, double[]> norms = new TreeMap<>();
    for (boolean inlet : new boolean[] {true, false}) {
      End end = inlet ? solution.guide().inlet() : solution.guide().outlet();
      String plane = inlet ? Mesh.INLET : Mesh.OUTLET;
      long[] last = {inlet ? 0 : solution.layers() - 1};
      end.computed()
          .map(End.Computed::weight)
          .ifPresent(weight ->
              norms.put(
                  plane,
                  solution.inLayers(last, (k, layer) -> norms(layer, plane, weight)).get(0)));
    }
    double whole = norms.values().stream().mapToDouble(pair -> pair[1]).max().orElse(0);
    return norms.entrySet().stream()
        .filter(end -> end.getValue()[0] > DOUBTFUL * whole)
        .map(end ->
            Warning.of(
                "port-remainder",
                "%.1f%% of the field at the %s is in none of the port's modes, and may spoil their amplitudes as much",
                "raise the order, move the port away from any scatterer, or give it more modes. Waves that a flow convects need a damping layer before the port",
                100 * end.getValue()[0] / whole,
                end.getKey()))
        .toList();
  }

  /** The L² norms of the remainder and of the whole flux D_z û on a plane. */
  private static double[] norms(Solution layer, String plane, Tensor weight) {
    BoundaryCondition port = layer.discrete().domain().boundaries().on(plane);
    int n = weight.rows();
    int modes = port.outgoing().count() + port.incoming().count();
    List<Matrix> rows = new ArrayList<>();
    for (SampledField face : layer.discrete().traces(plane)) {
      MatrixField fields =
          new MatrixField(n, modes + 1)
              .put(0, 0, face.points().sample(port.outgoing(), n))
              .put(0, port.outgoing().count(), face.points().sample(port.incoming(), n))
              .put(0, modes, face.values());
      MatrixField fluxes =
          face.points()
              .sample(weight)
              .times(layer.discrete().domain().formulation().flux(face.normal(), face.points()))
              .times(fields);
      for (int q = 0; q < face.grid().size(); q++) {
        Matrix here = new Matrix(n, modes + 1);
        double root = Math.sqrt(face.weight(q));
        for (int k = 0; k < n * (modes + 1); k++) {
          here.add(
              k % n,
              k / n,
              root * MatrixField.at(fluxes.re(k % n, k / n), q),
              root * MatrixField.at(fluxes.im(k % n, k / n), q));
        }
        rows.add(here);
      }
    }
    Matrix all = Matrices.stacked(rows);
    Matrix basis =
        GramSchmidt.of(all.block(0, all.rows(), 0, modes), j -> 1e-10 * all.columnNorm(j)).basis();
    Vector remainder = all.column(modes);
    remainder.add(new Complex(-1), basis.times(basis.adjointTimes(remainder)));
    return new double[] {Math.sqrt(remainder.normSquared()), all.columnNorm(modes)};
  }
}
