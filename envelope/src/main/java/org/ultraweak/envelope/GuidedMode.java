package org.ultraweak.envelope;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.maxwell.Material;

/**
 * The figures of a guided mode.
 *
 * @param group the scalar mode that it is part of under weak guidance, such as LP11; for a slab, ""
 * @param index n_eff
 * @param groupIndex dk/dω, for materials without dispersion: the stored energy over the power
 * @param effectiveArea (∫|E|²)² / ∫|E|⁴; for a slab, a width
 */
public record GuidedMode(
    String name, String group, Complex index, double groupIndex, double effectiveArea)
    implements Serializable {
  /**
   * The figures of the propagating modes.
   *
   * @param copies how many mirror images of the mesh make the whole section
   */
  static List<GuidedMode> of(Spectrum spectrum, Material material, double omega, int copies) {
    Modes guided = spectrum.modes().select(spectrum.modes().propagating());
    Mesh mesh = spectrum.mesh();
    int order =
        mesh.elements().stream()
            .mapToInt(e -> Math.max(e.order().u(), e.order().v()))
            .max()
            .orElse(1);
    double[][] sums = new double[guided.list().size()][4];
    Outline.integrate(
        mesh,
        order + 2,
        (point, weight) -> {
          Matrix fields = guided.forward().at(point);
          Matrix fluxes = Matrices.product(constitutive(material, point), fields);
          for (int j = 0; j < sums.length; j++) {
            Vector f = fields.column(j);
            double intensity = f.slice(0, 3).normSquared();
            Complex flow =
                f.get(0)
                    .multiply(f.get(4).conjugate())
                    .subtract(f.get(1).multiply(f.get(3).conjugate()));
            sums[j][0] += weight * f.dot(fluxes.column(j)).getReal() / 4;
            sums[j][1] += weight * flow.getReal() / 2;
            sums[j][2] += weight * intensity;
            sums[j][3] += weight * intensity * intensity;
          }
        });
    List<GuidedMode> figures = new ArrayList<>();
    for (int j = 0; j < sums.length; j++) {
      Mode mode = guided.list().get(j);
      figures.add(
          new GuidedMode(
              mode.name(),
              mesh.dimension() == 2 ? groupOf(mode.name()) : "",
              mode.wavenumber().divide(omega),
              sums[j][0] / sums[j][1],
              copies * sums[j][2] * sums[j][2] / sums[j][3]));
    }
    return figures;
  }

  /** HE_mn is in LP_(m−1)n, and EH_mn, TE_0n and TM_0n are in LP_(m+1)n. */
  private static String groupOf(String name) {
    String digits = name.replaceAll("[^0-9_]", "");
    if (name.startsWith("R")) {
      return "";
    }
    int cut = digits.indexOf('_');
    int m = Integer.parseInt(digits.substring(0, cut < 0 ? 1 : cut));
    int n = Integer.parseInt(digits.substring(cut < 0 ? 1 : cut + 1));
    return Pattern.name("LP", name.startsWith("HE") ? m - 1 : m + 1, n);
  }

  /** (D, B) from (E, H), without magneto-electric coupling. */
  private static Matrix constitutive(Material material, Point point) {
    Matrix matrix = new Matrix(6, 6);
    for (int k = 0; k < 9; k++) {
      matrix.add(k / 3, k % 3, material.eps().entries().get(k).at(point));
      matrix.add(3 + k / 3, 3 + k % 3, material.mu().entries().get(k).at(point));
    }
    return matrix;
  }
}
