package org.ultraweak.scattering.grating;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.scattering.discrete.SolveCost;
import org.ultraweak.scattering.meshing.ExteriorDomain;

/** The mesh of one period between the surface and the top of a Rayleigh series. */
record UnitCell(RayleighExpansion rayleigh, Mesh mesh, int order) {
  static UnitCell of(RayleighExpansion rayleigh, int order) {
    ExteriorDomain domain =
        ExteriorDomain.above(rayleigh.grating().chain(), rayleigh.top(), size(rayleigh));
    return new UnitCell(rayleigh, Mesh.of(domain.section(Math.min(order - 1, 9)), order), order);
  }

  Period period() {
    return new Period(ExteriorDomain.LEFT, ExteriorDomain.RIGHT, phase(1));
  }

  /** The Gauss points on an edge of the top that the fastest order needs beyond a polynomial's. */
  int extraPoints() {
    double fastest =
        Math.max(rayleigh.alpha(rayleigh.highest()), -rayleigh.alpha(rayleigh.lowest()));
    return 4 + (int) (fastest * size(rayleigh) / 2);
  }

  /** The largest wavenumber along the top that polynomials of this order follow. */
  double resolvedWavenumber() {
    double period = rayleigh.grating().period();
    // The mesher halves the top until its edges are short enough.
    double edges = Math.pow(2, Math.ceil(Math.log(period / size(rayleigh)) / Math.log(2)));
    return 2.2 * order * edges / period;
  }

  /** The cost of a solve for a number of scalar fields on this mesh. */
  SolveCost cost(int fields) {
    return SolveCost.ofPlaneMesh(
        mesh.elements().size(), order, fields, 2 * rayleigh.orders().size());
  }

  /** Continues a field of the mesh to all periods. */
  Axial.AxialField repeated(Function<Location, Axial> field) {
    double period = rayleigh.grating().period();
    double start = mesh.centre(mesh.elements().get(0)).x();
    return (x, y) -> {
      double nearest = Math.rint((x - start) / period);
      for (int k : new int[] {0, -1, 1, -2, 2}) {
        Location place = mesh.locate(new Point(x - (nearest + k) * period, y, 0)).orElse(null);
        if (place != null) {
          return Optional.of(field.apply(place).times(phase(nearest + k)));
        }
      }
      return Optional.empty();
    };
  }

  private Complex phase(double periods) {
    return new Complex(0, -rayleigh.wave().alpha() * rayleigh.grating().period() * periods).exp();
  }

  private static double size(RayleighExpansion rayleigh) {
    return Math.min(rayleigh.grating().period() / 2.9, 3.8 / rayleigh.wave().kappa());
  }
}
