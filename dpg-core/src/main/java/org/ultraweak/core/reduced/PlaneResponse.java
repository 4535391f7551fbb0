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

  /** The rate of decay, over σ, of the further k at which K is factored. */
  private static final double DECAY = 0.4;

  private final SectionSpace space;
  private final List<UnaryOperator<Matrix>> resolvents = new ArrayList<>();

  /**
   * Factors K where the light that arrives needs it.
   *
   * @param transverse the largest transverse wavenumber of the modes that bring that light
   */
  public PlaneResponse(SectionSpace space, double transverse) {
    this.space = space;
    resolvents.add(space::solve);
    if (transverse > 2 * space.transverse) {
      resolvents.add(space.factored(new Complex(0, -Math.hypot(space.shift, transverse)))::solve);
    }
    if (transverse > PARAXIAL * space.shift) {
      resolvents.add(space.factored(new Complex(DECAY * space.shift))::solve);
    }
  }

  /**
   * A basis that also holds the fields of the other guide, and the response to them.
   *
   * @param loads those of {@link Mortar#loads}, for fields that are 1 long where the light enters
   * @param modes the amplitudes e of the named modes, which need no response
   * @param least the squared length below which a new field is left out
   * @param bound the size at which the basis stops growing
   */
  public SectionBasis extended(
      SectionBasis basis, Matrix loads, Matrix modes, double least, int bound) {
    Algebra algebra = space.algebra;
    Matrix fields = space.nearest(basis.part(false, loads));
    SampledFunctions named =
        basis.transverse().times(GramSchmidt.of(modes, _ -> 0).basis(), algebra);
    SampledFunctions whole = space.transverse(fields);
    Matrix rest = whole.without(named, algebra).values();
    SectionBasis larger = with(basis, fields, whole.values(), least, bound);
    Matrix sources = space.loads(rest);
    Matrix responses = Matrices.sideBySide(resolvents.stream().map(k -> k.apply(sources)).toList());
    return with(larger, responses, rest, least, bound);
  }

  /** Adds some candidates, each as important as the field that it stems from is long. */
  private static SectionBasis with(
      SectionBasis basis, Matrix candidates, Matrix origins, double least, int bound) {
    return basis.extended(
        candidates,
        (j, share) -> Math.pow(share * origins.columnNorm(j % origins.columns()), 2),
        least,
        Math.max(0, bound - basis.size() + 1) / 2);
  }
}
