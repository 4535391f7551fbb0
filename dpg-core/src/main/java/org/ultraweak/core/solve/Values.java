package org.ultraweak.core.solve;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;

/** The components of all variables of a system, in turn, at one point. */
public record Values(Point point, Vector components) implements Serializable {
  public Complex scalar(Variable variable) {
    if (variable.size() != 1) {
      throw new BadInputException(variable.name() + " is a vector: ask for a component");
    }
    return component(variable, 0);
  }

  public Complex component(Variable variable, int index) {
    if (index < 0 || index >= variable.size()) {
      throw new BadInputException(
          variable.name() + " has no component " + index + ": they count from 0");
    }
    require(variable);
    return components.get(variable.offset() + index);
  }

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
