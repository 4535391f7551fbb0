package org.ultraweak.amplifier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.amplifier.signal.FieldTable;
import org.ultraweak.amplifier.signal.ReducedFibre;
import org.ultraweak.amplifier.signal.WaveFrame;
import org.ultraweak.amplifier.thermal.Conduction;
import org.ultraweak.amplifier.thermal.ThermalModes;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * What the temperature does to the signal. A temperature Σ T_k Φ_k adds Σ T_k H_k to the equations
 * on the basis fields, where H_k = −iω dn/dT ∫ Φ_k n φᵢ·φⱼ/2 over the whole section.
 */
final class ThermalLens {
  final ThermalModes modes;
  private final Algebra algebra;
  private final int size;

  /** The entries on and above the diagonal that can be other than 0. */
  private final int[] rows;

  private final int[] columns;

  /** i H_k at those entries, a column for each k. They are real. */
  private final Matrix entries;

  /**
   * Finds the thermal modes and their matrices.
   *
   * @param lit how many of the leading waves carry light that heats the fibre
   * @param fastest the highest rate in 1/s at which the heat changes; 0 for a steady state
   */
  ThermalLens(
      Amplifier amplifier,
      ReducedFibre fibre,
      Conduction conduction,
      int lit,
      double fastest,
      Algebra algebra) {
    this.algebra = algebra;
    FieldTable table = new FieldTable(fibre, conduction.points(), conduction.weights(), algebra);
    modes =
        ThermalModes.of(
            conduction,
            conduction.loads(sources(amplifier, fibre, conduction, table, lit)),
            fastest);
    int transverse = fibre.equations().size();
    size = fibre.frames().get(0).lift().rows();
    double strength = amplifier.fibre.omega() * amplifier.heat.thermoOptic();
    int[] kept =
        IntStream.range(0, strength == 0 ? 0 : size * size)
            .filter(k -> k % size <= k / size && (k % size < transverse) == (k / size < transverse))
            .toArray();
    rows = IntStream.of(kept).map(k -> k % size).toArray();
    columns = IntStream.of(kept).map(k -> k / size).toArray();
    entries = new Matrix(kept.length, modes.count());
    Matrix shapes = conduction.values(modes.coefficients());
    for (int k = 0; k < modes.count() && strength != 0; k++) {
      Matrix moments = table.weighted(shapes.column(k).re());
      for (int e = 0; e < kept.length; e++) {
        entries.add(e, k, strength * moments.real(rows[e], columns[e]), 0);
      }
    }
  }

  /** Column j is Σ T_kj H_k times column j of the coefficients, for real temperatures T. */
  Matrix apply(Matrix temperatures, Matrix coefficients) {
    Matrix summed = algebra.multiply(entries, temperatures);
    Matrix image = new Matrix(size, coefficients.columns());
    for (int j = 0; j < image.columns(); j++) {
      double[] h = summed.re(j);
      Vector c = coefficients.column(j);
      double[] re = image.re(j, size);
      double[] im = image.im(j, size);
      for (int e = 0; e < h.length; e++) {
        re[rows[e]] += h[e] * c.im()[columns[e]];
        im[rows[e]] -= h[e] * c.re()[columns[e]];
        if (rows[e] != columns[e]) {
          re[columns[e]] += h[e] * c.im()[rows[e]];
          im[columns[e]] -= h[e] * c.re()[rows[e]];
        }
      }
    }
    return image;
  }

  /**
   * The sources that the thermal modes must answer to: the products of a lit wave with a guided
   * one, and within the dopant the first powers of the leading wave's irradiance, as saturation
   * makes.
   */
  private static Matrix sources(
      Amplifier amplifier, ReducedFibre fibre, Conduction conduction, FieldTable table, int lit) {
    List<WaveFrame> frames = fibre.frames();
    double[] weights = conduction.weights();
    int points = weights.length;
    int[] guided = IntStream.range(0, fibre.modes(true).list().size()).toArray();
    List<double[]> sources = new ArrayList<>();
    int[] chosen =
        IntStream.rangeClosed(0, 3).map(k -> k * (frames.size() - 1) / 3).distinct().toArray();
    for (int f : chosen) {
      FieldTable.Samples waves = table.fields(Matrices.columns(frames.get(f).lift(), guided));
      for (int i = 0; i < lit; i++) {
        Matrix products = waves.products(i, waves);
        for (int j = i; j < guided.length; j++) {
          sources.addAll(List.of(products.re(j), products.im(j)));
        }
      }
      double[] powers = waves.powers(0);
      double peak =
          IntStream.range(0, points).mapToDouble(q -> powers[q] / weights[q]).max().orElseThrow();
      for (int n = 0; n < 4; n++) {
        double[] source = new double[points];
        for (int q = 0; q < points; q++) {
          boolean doped = amplifier.dopant.regions().contains(conduction.points().get(q).region());
          source[q] =
              doped
                  ? weights[q]
                      / amplifier.rates.dopedArea
                      * Math.pow(powers[q] / weights[q] / peak, n)
                  : 0;
        }
        sources.add(source);
      }
    }
    return Matrices.of(
        points, sources.stream().map(s -> new Vector(s, new double[points])).toList());
  }
}
