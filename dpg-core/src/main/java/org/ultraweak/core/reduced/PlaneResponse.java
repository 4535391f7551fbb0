package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.GramSchmidt;

/**
 * The fields that a basis needs where its guide meets another. A source g in a plane drives the
 * field ∫ K(k)⁻¹g e^{−ikz} dk/2π. A few K(k)⁻¹g with fixed k span a rational approximation of that
 * integral, for the waves that radiate and for those that decay. So none of them is computed.
 */
public final class PlaneResponse {
  /** Where κ/k is below this, all light runs nearly along z, and K(σ) alone will do. */
  private static final double PARAXIAL = 0.25;

  /** The rates of decay, over σ, of the further k: one near cut-off, and one far beyond it. */
  private static final double[] DECAYS = {0.1, 1};

  private final SectionSpace space;

  /** Light near the axis meets nearly the same admittance whatever its shape. */
  private final double weight;

  private final List<UnaryOperator<Matrix>> resolvents = new ArrayList<>();

  /**
   * Factors K where the light that arrives needs it.
   *
   * @param transverse the largest transverse wavenumber of the modes that bring that light
   * @param isFollowed whether it matters how that light spreads, and not only how it is received
   */
  public PlaneResponse(SectionSpace space, double transverse, boolean isFollowed) {
    this.space = space;
    resolvents.add(space::solve);
    if (transverse > 2 * space.transverse) {
      resolvents.add(space.factored(new Complex(0, -Math.hypot(space.shift, transverse)))::solve);
    }
    if (transverse > PARAXIAL * space.shift) {
      for (double decay : DECAYS) {
        resolvents.add(space.factored(new Complex(decay * space.shift))::solve);
      }
    }
    weight = isFollowed ? 1 : Math.min(1, Math.pow(2 * transverse / space.shift, 2));
  }

  /**
   * A basis that also holds the fields of the other guide, and the response to them.
   *
   * @param loads those of {@link Mortar#loads}, for fields that are 1 long where the light enters
   * @param modes the amplitudes e of the named modes, which need no response
   * @param least the squared length below which a new field is left out
   * @param bound the size at which the basis takes no more of the response
   */
  public SectionBasis extended(
      SectionBasis basis, Matrix loads, Matrix modes, double least, int bound) {
    Algebra algebra = space.algebra;
    Matrix fields = space.nearest(basis.part(false, loads));
    SampledFunctions named =
        basis.transverse().times(GramSchmidt.of(modes, _ -> 0).basis(), algebra);
    SampledFunctions whole = space.transverse(fields);
    Matrix rest = whole.without(named, algebra).values();
    SectionBasis larger = with(basis, fields, whole.values(), least, fields.columns());
    Matrix sources = space.loads(rest);
    Matrix responses = Matrices.sideBySide(resolvents.stream().map(k -> k.apply(sources)).toList());
    return with(
        larger, responses, rest, least / weight, Math.max(0, bound - larger.size() + 1) / 2);
  }

  /** Adds some candidates, each as important as the field that it stems from is long. */
  private static SectionBasis with(
      SectionBasis basis, Matrix candidates, Matrix origins, double least, int most) {
    return basis.extended(
        candidates,
        (j, share) -> Math.pow(share * origins.columnNorm(j % origins.columns()), 2),
        least,
        most);
  }
}
