package org.ultraweak.core.ports;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.GramSchmidt;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;

/**
 * The local absorbing condition of a symmetric system on a plane z = const. The characteristics are
 * the solutions of D_z x = λ E x, which in a wave equation are the plane waves along z. The trace
 * must be a sum of those that leave, so energy can only flow out. For acoustics this is u·n = p,
 * and for elasticity it is the dashpots of Lysmer and Kuhlemeyer.
 *
 * <p>With m such characteristics, the first m components that tell them apart keep their traces,
 * and give all others. A projection of all traces would leave some of their sums undetermined.
 */
final class CharacteristicImpedance implements Serializable {
  private static final long serialVersionUID = 1;

  private final SymmetricSystem system;
  private final int direction;

  /** 1 for each component that is differentiated along z, and 0 for the others. */
  private final double[] seen;

  private final int[] kept;

  /**
   * Chooses the components that keep their traces.
   *
   * @param direction 1 if the outward normal points towards +z, and −1 otherwise
   * @param point any point of the section
   */
  CharacteristicImpedance(
      FirstOrderSystem declared, SymmetricSystem system, int direction, Point point) {
    this.system = system;
    this.direction = direction;
    Tensor along = system.operator().derivatives().get(system.operator().derivatives().size() - 1);
    seen =
        IntStream.range(0, system.size())
            .mapToDouble(j ->
                IntStream.range(0, along.rows()).allMatch(i -> along.get(i, j).isZero()) ? 0 : 1)
            .toArray();
    // A trace in H(div) has one degree less than the others, so it is the last choice.
    int[] preferred =
        declared.variables().stream()
            .sorted(
                Comparator.comparing(variable -> declared.traceSpace(variable) == TraceSpace.H_DIV))
            .flatMapToInt(CharacteristicImpedance::components)
            .toArray();
    Matrix rows =
        Matrices.rows(GramSchmidt.of(leaving(point), j -> 0).basis(), preferred).adjoint();
    Matrix shares = GramSchmidt.of(rows, j -> 0.05).shares();
    kept =
        IntStream.range(0, shares.rows())
            .map(i ->
                IntStream.range(0, shares.columns())
                    .filter(j -> shares.get(i, j).abs() > 0)
                    .findFirst()
                    .orElseThrow())
            .map(j -> preferred[j])
            .sorted()
            .toArray();
  }

  /** The condition, on those variables that have a component to be replaced. */
  BoundaryCondition on(List<Variable> variables) {
    List<Variable> sources =
        variables.stream().filter(v -> components(v).anyMatch(j -> place(j) >= 0)).toList();

    BoundaryCondition condition = BoundaryCondition.FREE;
    for (Variable to : variables) {
      if (components(to).anyMatch(j -> seen[j] > 0 && place(j) < 0)) {
        Function<Variable, Tensor> block =
            from ->
                Tensor.of(
                    to.size(), from.size(), (i, j) -> entry(to.offset() + i, from.offset() + j));
        Trace value =
            sources.stream()
                .map(from -> Trace.of(from).times(block.apply(from)))
                .reduce(Trace::plus)
                .orElseThrow(CharacteristicImpedance::oneWay);
        condition = condition.and(BoundaryCondition.replace(to, value));
      }
    }
    if (condition.replacements().isEmpty()) {
      throw oneWay();
    }
    return condition;
  }

  private static IntStream components(Variable variable) {
    return IntStream.range(variable.offset(), variable.offset() + variable.size());
  }

  /** Its place among those kept; negative if it is not. */
  private int place(int component) {
    return Arrays.binarySearch(kept, component);
  }

  /** The factor of the trace of component j in that of component i. */
  private Coefficient entry(int i, int j) {
    if (place(j) < 0 || place(i) >= 0 || seen[i] == 0) {
      return i == j && place(i) >= 0 ? Coefficient.ONE : Coefficient.ZERO;
    }
    Coefficient entry = point -> impedance(point).get(i, place(j));
    return system.dependence() == Dependence.CONSTANT
        ? Coefficient.of(entry.at(new Point(0, 0, 0)))
        : Coefficient.transverse(entry);
  }

  /** All components from those kept, in the variables as they were declared. */
  private Matrix impedance(Point point) {
    Matrix leaving = Matrices.product(system.units(), leaving(point));
    if (leaving.columns() != kept.length) {
      throw new BadInputException(
          "a computed port needs equally many characteristics to leave at all points of its section, and their number changes at x = "
              + point.x()
              + ", y = "
              + point.y()
              + ", as where a flow turns round or becomes supersonic");
    }
    return Matrices.product(
        leaving, SmallMatrices.solve(Matrices.rows(leaving, kept), Matrix.identity(kept.length)));
  }

  /** The characteristics that leave, without the components that a plane does not see. */
  private Matrix leaving(Point point) {
    LocalOperator a = system.at(point);
    Matrix root = a.energyRootInverse();
    HermitianSpectrum speeds = HermitianSpectrum.of(SmallMatrices.product(root, a.along(), root));
    return SmallMatrices.product(SmallMatrices.diagonal(seen), root, speeds.withSign(direction));
  }

  private static BadInputException oneWay() {
    return new BadInputException(
        "the system's characteristics all go one way along z, so it needs no port: give the ends local conditions");
  }
}
