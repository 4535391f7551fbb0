package org.ultraweak.examples;

import static org.ultraweak.core.form.Coefficient.real;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.TensorAlgebra.sym;
import static org.ultraweak.core.form.TensorAlgebra.timesIdentity;

import java.nio.file.Path;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Constraint;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.io.LinePlot;

/**
 * Stokes flow of order 3 on a square, with a symmetric stress and a given mean pressure.
 *
 * <pre>
 * cells   error u   error p
 *     1  2.18e-02  6.14e-02
 *     2  2.72e-03  4.96e-03
 *     4  3.41e-04  4.07e-04
 *     8  4.26e-05  3.81e-05
 * </pre>
 */
public final class Stokes {
  public static void main(String[] args) {
    var stokes = FirstOrderSystem.inDimension(2);
    var u = stokes.vector("u");
    var p = stokes.scalar("p");
    var sigma = stokes.symmetricTensor("sigma");
    stokes.equation(div(sigma));
    stokes.equation(div(u));
    stokes.equation(sigma.plus(timesIdentity(p)).minus(sym(grad(u)).times(2)));
    stokes.constrain(Constraint.mean(p, 0)); // the walls leave the level of p free

    // The stream function is y eˣ sin y.
    Coefficient[] flow = {
      real(at -> Math.exp(at.x()) * (Math.sin(at.y()) + at.y() * Math.cos(at.y()))),
      real(at -> -Math.exp(at.x()) * at.y() * Math.sin(at.y()))
    };
    double mean = 2 * (Math.E - 1) * (1 - Math.cos(1));
    Coefficient pressure = real(at -> mean - 2 * Math.exp(at.x()) * Math.sin(at.y()));
    var walls = Boundaries.everywhere(BoundaryCondition.essential(u, flow));

    double[] cells = {1, 2, 4, 8};
    double[][] errors = new double[2][cells.length];
    System.out.println("cells   error u   error p");
    for (int k = 0; k < cells.length; k++) {
      int n = (int) cells[k];
      var solution = Problem.of(stokes, Mesh.of(Sections.rectangle(1, 1, n, n), 3), walls).solve();
      errors[0][k] = solution.error(u, flow);
      errors[1][k] = solution.error(p, pressure);
      System.out.printf("%5d %9.2e %9.2e%n", n, errors[0][k], errors[1][k]);
      solution.warnings().forEach(System.err::println);
    }
    var plot = new LinePlot("Stokes flow at order 3", "cells along a side", "L² error");
    plot.logX().logY().lineWithMarkers("u", cells, errors[0]);
    plot.lineWithMarkers("p", cells, errors[1]);
    plot.reference("h³", new double[] {1, 8}, new double[] {4e-3, 4e-3 / 512});
    plot.write(Path.of(args.length > 0 ? args[0] : "stokes.svg"));
  }
}
