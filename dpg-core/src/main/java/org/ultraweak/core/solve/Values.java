package org.ultraweak.core.solve;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;

/**
 * The values of all variables of a system at one point.
 *
 * @param point where they were taken
 * @param components those of the first variable, then those of the second, and so on
 */
public record Values(Point point, Vector components) implements Serializable {
  /**
   * The value of a scalar variable.
   *
   * @throws BadInputException if the variable is a vector, or has no value here
   */
  public Complex scalar(Variable variable) {
    if (variable.size() != 1) {
      throw new BadInputException(
          variable.name()
              + (variable.isTensor()
                  ? " is a tensor: ask for an entry"
                  : " is a vector: ask for a component"));
    }
    return component(variable, 0);
  }

  /**
   * One component of a variable, counted from 0.
   *
   * @throws BadInputException if there is no such component, or the variable has no value here
   */
  public Complex component(Variable variable, int index) {
    if (index < 0 || index >= variable.size()) {
      throw new BadInputException(
          variable.name() + " has no component " + index + ": they count from 0");
    }
    require(variable);
    return components.get(variable.offset() + index);
  }

  /**
   * The entry of a tensor in a row and a column, both counted from 0.
   *
   * @throws BadInputException if there is no such entry, or the variable has no value here
   */
  public Complex entry(Variable tensor, int row, int column) {
    return component(tensor, tensor.index(row, column));
  }

  /**
   * A copy of all components of a variable.
   *
   * @throws BadInputException if the variable has no value here, as when these are traces and it
   *     has none
   */
  public Vector vector(Variable variable) {
    require(variable);
    return components.slice(variable.offset(), variable.offset() + variable.size());
  }

  private void require(Variable variable) {
    if (variable.offset() + variable.size() > components.size()) {
      throw new BadInputException(
          variable.name() + " is no variable of the system that was solved");
    }
    if (Double.isNaN(components.re()[variable.offset()])) {
      throw new BadInputException(
          variable.name()
              + " has no value here. A variable that no equation differentiates has no trace: read it with Solution.at");
    }
  }
}
