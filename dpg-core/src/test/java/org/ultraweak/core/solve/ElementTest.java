package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.element.CarrierPhase;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.element.Formulation;
import org.ultraweak.core.element.PlacedElement;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** What happens on a single element: its Gram matrix, its optimal tests, and its reuse. */
class ElementTest {
  private static final Complex I_OMEGA = new Complex(0, Wave.OMEGA);

  /** (Tw, Tw′)_V = (w′, A*Tw) for fields w′, with A* written out and integrated here. */
  @Test
  void optimalTestsSatisfyTheirDefiningEquation() {
    Wave wave = Wave.acoustic(2);
    double width = 0.8;
    double height = 0.5;
    double beta2 = 0.3;
    OptimalTests tests =
        wave.on(Mesh.of(Sections.rectangle(width, height, 1, 1), 2))
            .withNorm(TestNorm.graph(beta2))
            .optimalTests(0);
    QuadratureRule rule = QuadratureRule.gauss(Shape.QUADRILATERAL, 5, 5);
    int perComponent = tests.fieldCount() / 3;
    for (int other : new int[] {0, 5, tests.fieldCount() + 2}) {
      for (int component = 0; component < 3; component++) {
        Complex inner = Complex.ZERO;
        Complex form = Complex.ZERO;
        for (int q = 0; q < rule.size(); q++) {
          Vector optimal =
              jet(tests, component * perComponent, rule.u()[q], rule.v()[q], width, height);
          Vector test = jet(tests, other, rule.u()[q], rule.v()[q], width, height);
          Complex product =
              test.slice(0, 3)
                  .dot(optimal.slice(0, 3))
                  .multiply(beta2)
                  .add(test.slice(3, 6).dot(optimal.slice(3, 6)));
          inner = inner.add(product.multiply(rule.weights()[q]));
          form = form.add(test.get(3 + component).conjugate().multiply(rule.weights()[q]));
        }
        assertEquals(0, inner.subtract(form).abs(), 1e-6);
        assertTrue(other != 0 || component != 0 || form.abs() > 0.1);
      }
    }
  }

  /** A test (q, v), followed by A*(q, v) = −(iωq + div v, iωv + ∇q). */
  private static Vector jet(
      OptimalTests tests, int trial, double u, double v, double width, double height) {
    double step = 1e-5;
    Vector dx = tests.at(trial, u + step, v, 0).components();
    dx.add(new Complex(-1), tests.at(trial, u - step, v, 0).components());
    dx = dx.times(new Complex(0.5 / step / width));
    Vector dy = tests.at(trial, u, v + step, 0).components();
    dy.add(new Complex(-1), tests.at(trial, u, v - step, 0).components());
    dy = dy.times(new Complex(0.5 / step / height));
    Vector value = tests.at(trial, u, v, 0).components();
    Vector image = Vector.of(dx.get(1).add(dy.get(2)), dx.get(0), dy.get(0));
    image.add(I_OMEGA, value);
    Vector jet = value.slice(0, 6);
    jet.put(3, image.times(new Complex(-1)));
    return jet;
  }

  @ParameterizedTest
  @CsvSource({
    "interval,0",
    "interval,1.2",
    "quadrilateral,0",
    "quadrilateral,1.2",
    "curved triangle,1.2"
  })
  void theGramMatrixOfALosslessElementIsReal(String section, double carrier) {
    Mesh mesh = Mesh.of(ConvergenceTest.section(section), 2).extruded(0, 0.7);
    assertTrue(gram(Wave.acoustic(mesh.dimension()).system(), mesh, carrier).isReal());
    assertTrue(gram(Wave.electromagnetic(mesh.dimension()).system(), mesh, carrier).isReal());
  }

  @Test
  void lossMakesItComplex() {
    var lossy = FirstOrderSystem.inDimension(2);
    var p = lossy.scalar("p");
    var u = lossy.vector("u");
    lossy.equation(p.times(new Complex(0.3, 1)).plus(div(u)));
    lossy.equation(u.times(Complex.I).plus(grad(p)));
    assertFalse(gram(lossy, Mesh.of(Sections.interval(0, 1), 2).extruded(0, 1), 1).isReal());
  }

  private static Matrix gram(FirstOrderSystem system, Mesh mesh, double carrier) {
    Tensor identity = Tensor.isotropic(mesh.dimension(), Coefficient.ONE);
    var formulation =
        new Formulation(system, TestNorm.graph(0.1), 1, identity, CarrierPhase.of(carrier));
    var placement = new PlacedElement(mesh.topology(), mesh.elements().get(0), 0, 0);
    ReferenceElement reference = ReferenceElement.of(formulation.key(placement));
    var free = Collections.nCopies(reference.faces().size(), BoundaryCondition.FREE);
    return new ElementForm(formulation, placement, reference, free).gram(Algebra.standard());
  }

  @Test
  void rotatedCongruentCellsAreComputedOnce() {
    Mesh disc = Mesh.of(Sections.rings(7, 0, 0.4, 1), 2);
    for (Wave wave : List.of(Wave.acoustic(2), Wave.electromagnetic(2), Wave.electromagnetic(3))) {
      Mesh mesh = wave.system().dimension() == 2 ? disc : disc.extruded(0, 1);
      Solver solver = Solver.standard();
      Problem.of(wave.system(), mesh, Boundaries.everywhere(BoundaryCondition.zero(wave.first())))
          .solve(solver);
      assertEquals(2, solver.elementsComputed());
    }
  }

  @Test
  void reuseDoesNotChangeTheSolution() {
    Problem problem = Wave.electromagnetic(2).on(Mesh.of(Sections.rings(5, 0, 0.4, 0.7, 1), 3));
    Point point = new Point(-0.3, -0.1, 0);
    Vector difference = problem.solve().at(point).components();
    difference.add(
        new Complex(-1), problem.solve(Solver.standard().withReuse(false)).at(point).components());
    assertEquals(0, difference.normSquared(), 1e-22);
  }

  @Test
  void aFailedFactorisationNamesTheElementAndABetaThatWorks() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var flux = system.vector("flux");
    system.equation(div(flux));
    system.equation(flux.minus(grad(u)));
    Mesh mesh = Mesh.of(Sections.rectangle(new double[] {7, 7.001}, new double[] {3, 3.001}), 3);
    Problem problem =
        Problem.of(
            system, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, Coefficient.ONE)));
    String message =
        assertThrows(NumericalException.class, problem.withNorm(TestNorm.graph(1e-40))::solve)
            .getMessage();
    assertTrue(message.contains("element at (x, y, z) = (7"), message);
    double suggested = Double.parseDouble(message.replaceAll(".*try beta2 = ", ""));
    assertEquals(
        0,
        problem.withNorm(TestNorm.graph(suggested)).solve().relativeError(u, Coefficient.ONE),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"triangle", "quadrilateral"})
  @Tag("slow")
  void prismsAndHexahedraWorkAtOrderTen(String section) {
    Mesh mesh = Mesh.of(ConvergenceTest.section(section), 10).extruded(0, 0.5);
    assertEquals(0, Wave.acoustic(3).error(mesh), 1e-9);
    Mesh thin = Mesh.of(ConvergenceTest.section(section), new Order(10, 10, 3)).extruded(0, 0.005);
    assertEquals(0, Wave.electromagnetic(3).error(thin), 1e-7);
  }
}
