package org.ultraweak.benchmarks;

import java.util.Collections;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.openjdk.jmh.annotations.Param;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.element.CarrierPhase;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.element.Formulation;
import org.ultraweak.core.element.PlacedElement;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/**
 * The stages of one Maxwell hexahedron with a graded filling and no symmetry. Loss makes it
 * complex.
 */
public class ElementBenchmark extends Timed {
  /** The steps from the integrands to the condensed rows. */
  public enum Stage {
    GRAM("Gram assembly"),
    CHOLESKY("Cholesky"),
    STIFFNESS("stiffness"),
    TRIANGULAR("triangular solve"),
    QR("QR"),
    WHOLE("whole element");

    final String label;

    Stage(String label) {
      this.label = label;
    }

    /** The real operations of the dense algorithm on n tests and m unknowns; assembly counts 0. */
    double flops(double n, double m) {
      double pivots = Math.min(n, m);
      return switch (this) {
        case GRAM, STIFFNESS -> 0;
        case CHOLESKY -> n * n * n / 3;
        case TRIANGULAR -> n * n * m;
        case QR -> 2 * pivots * pivots * (Math.max(n, m) - pivots / 3);
        case WHOLE -> CHOLESKY.flops(n, m) + TRIANGULAR.flops(n, m) + QR.flops(n, m);
      };
    }
  }

  @Param("5")
  public int order;

  @Param({"false", "true"})
  public boolean complex;

  @Param public Stage stage = Stage.WHOLE;

  @Param("OPENBLAS")
  public Algebra.Library library = Algebra.Library.OPENBLAS;

  static ReferenceElement reference(int order) {
    return ReferenceElement.of(formulation(0).key(placement(order)));
  }

  @Override
  Supplier<?> prepare() {
    Algebra algebra = Algebra.of(library);
    ReferenceElement reference = reference(order);
    var free = Collections.nCopies(reference.faces().size(), BoundaryCondition.FREE);
    Supplier<ElementForm> sampling =
        () -> new ElementForm(formulation(complex ? 0.01 : 0), placement(order), reference, free);
    ElementForm form = sampling.get();
    return switch (stage) {
      case GRAM -> () -> form.gram(algebra);
      case CHOLESKY -> {
        Matrix gram = form.gram(algebra);
        yield () -> form.factor(gram, algebra);
      }
      case STIFFNESS -> () -> form.stiffness(algebra);
      case TRIANGULAR -> substitution(form, algebra);
      case QR -> {
        Matrix rows = substitution(form, algebra).get();
        yield () -> algebra.triangularise(rows, reference.fieldCount());
      }
      case WHOLE ->
          () -> {
            ElementForm fresh = sampling.get();
            return fresh.piece(fresh.fingerprint(), new PieceCache(algebra, new Workers(1), false));
          };
    };
  }

  private static Supplier<Matrix> substitution(ElementForm form, Algebra algebra) {
    Matrix upper = form.factor(form.gram(algebra), algebra);
    Matrix stiffness = form.stiffness(algebra);
    return () -> algebra.solveUpperAdjoint(upper, stiffness);
  }

  private static Formulation formulation(double loss) {
    Coefficient eps = p -> new Complex(1 + p.x() / 10 + p.y() / 10 + p.z() / 1000, -loss);
    return new Formulation(
        Maxwell.system(GuideBenchmark.OMEGA, Material.dielectric(eps)),
        TestNorm.graph(1e-6),
        1,
        Tensor.isotropic(3, Coefficient.ONE),
        CarrierPhase.of(0));
  }

  private static PlacedElement placement(int order) {
    Mesh mesh = Mesh.of(Sections.rectangle(0.5, 0.5, 1, 1), order).extruded(0, 1);
    return new PlacedElement(mesh.topology(), mesh.elements().get(0), 0, 0);
  }
}
