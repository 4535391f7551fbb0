package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.form.Variable;

/**
 * One space of differential forms in a system: a vector variable in H(curl) or H(div), or a single
 * component in H¹ or L².
 *
 * @param row the place of its first component among those of all variables
 */
public record VariableSlot(Variable variable, int row, SobolevSpace space) {
  static List<VariableSlot> of(List<Variable> variables, List<DifferentialOperator> operators) {
    List<VariableSlot> slots = new ArrayList<>();
    for (Variable variable : variables) {
      SobolevSpace space = SobolevSpace.of(variable, operators);
      boolean whole = space == SobolevSpace.H_CURL || space == SobolevSpace.H_DIV;
      for (int c = 0; c < (whole ? 1 : variable.size()); c++) {
        slots.add(new VariableSlot(variable, variable.offset() + c, space));
      }
    }
    return slots;
  }

  public int form() {
    return space.form(variable.dimension());
  }
}
