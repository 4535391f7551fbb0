package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.form.Variable;

/**
 * One space of differential forms in a system: a vector or a tensor's row in H(curl) or H(div), or
 * a single component in H¹, in L² or on the faces.
 *
 * @param part the number of the tensor's row, or of the component
 */
public record VariableSlot(Variable variable, int part, TraceSpace traces) {
  static List<VariableSlot> of(List<Variable> variables, Function<Variable, TraceSpace> spaces) {
    List<VariableSlot> slots = new ArrayList<>();
    for (Variable variable : variables) {
      TraceSpace space = spaces.apply(variable);
      int rows = variable.isTensor() ? variable.dimension() : 1;
      for (int part = 0; part < (isVector(space) ? rows : variable.size()); part++) {
        slots.add(new VariableSlot(variable, part, space));
      }
    }
    return slots;
  }

  public SobolevSpace space() {
    return SobolevSpace.of(traces);
  }

  public int form() {
    return space().form(variable.dimension());
  }

  /** Whether it holds a vector rather than a single component. */
  public boolean isVector() {
    return isVector(traces);
  }

  /**
   * 1 and −1 for the two slots of a variable that a rotation about z mixes, and 0 for the others.
   *
   * @throws BadInputException for a tensor's single entry, which mixes with more than one other
   */
  public int spin() {
    if (variable.isTensor() && !isVector()) {
      throw new BadInputException(
          "periodicity by a rotation needs the trace of the tensor "
              + variable.name()
              + " in H_DIV or H_CURL: mesh the whole domain");
    }
    boolean mixes = variable.isTensor() || (variable.size() > 1 && !isVector());
    return mixes && part < 2 ? 1 - 2 * part : 0;
  }

  /** The place of its first component among those of all variables. */
  int row() {
    return variable.offset() + (isVector() ? part * variable.dimension() : part);
  }

  private static boolean isVector(TraceSpace space) {
    return space == TraceSpace.H_CURL || space == TraceSpace.H_DIV;
  }
}
