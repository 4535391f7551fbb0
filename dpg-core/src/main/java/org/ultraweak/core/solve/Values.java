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
    return components.get(variable.offset() + index);
  }

  public Vector vector(Variable variable) {
    return components.slice(variable.offset(), variable.offset() + variable.size());
  }
}
