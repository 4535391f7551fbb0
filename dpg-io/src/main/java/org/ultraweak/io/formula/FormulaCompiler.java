package org.ultraweak.io.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.BadInputException;

/** Flattens a term into steps on registers, so that a shared parameter is computed once. */
final class FormulaCompiler {
  static final int MAX_STEPS = 20_000;

  private final String where;
  private final List<Formula.Instruction> steps = new ArrayList<>();
  private final IdentityHashMap<FormulaNode, Integer> constants = new IdentityHashMap<>();
  private final IdentityHashMap<FormulaNode, Integer> computed = new IdentityHashMap<>();
  private final List<FormulaNode> computedInOrder = new ArrayList<>();

  /** The first three registers hold x, y and z. */
  private int size = 6;

  private FormulaCompiler(String where) {
    this.where = where;
  }

  static Formula compile(FormulaNode term, String where) {
    var compiler = new FormulaCompiler(where);
    int result = compiler.register(term);
    double[] registers = new double[compiler.size];
    for (Map.Entry<FormulaNode, Integer> constant : compiler.constants.entrySet()) {
      registers[constant.getValue()] = constant.getKey().re;
      registers[constant.getValue() + 1] = constant.getKey().im;
    }
    Formula.Instruction[] steps = compiler.steps.toArray(new Formula.Instruction[0]);
    return new Formula(
        steps,
        registers,
        result,
        term.axes,
        term.unit.dimension().equals(Dimension.NONE),
        term.unit.doubt(),
        where);
  }

  private int register(FormulaNode term) {
    if (term.isCoordinate()) {
      return 2 * Integer.numberOfTrailingZeros(term.axes);
    }
    Integer known = (term.axes == 0 ? constants : computed).get(term);
    if (known != null) {
      return known;
    }
    int to = size;
    size += 2;
    if (term.axes == 0) {
      constants.put(term, to);
      return to;
    }
    int first = register(term.arguments.get(0));
    if (term.operation == Operation.IF) {
      int test = add(Operation.JUMP_UNLESS, 0, 0, 0);
      branch(term.arguments.get(1), to);
      int skip = add(Operation.JUMP, 0, 0, 0);
      steps.set(test, new Formula.Instruction(Operation.JUMP_UNLESS, steps.size(), first, first));
      branch(term.arguments.get(2), to);
      steps.set(skip, new Formula.Instruction(Operation.JUMP, steps.size(), 0, 0));
    } else {
      add(term.operation, to, first, register(term.arguments.get(term.arguments.size() - 1)));
    }
    computed.put(term, to);
    computedInOrder.add(term);
    return to;
  }

  /** What a branch computes is forgotten after it, since the branch may not have run. */
  private void branch(FormulaNode term, int to) {
    int before = computedInOrder.size();
    int value = register(term);
    add(Operation.COPY, to, value, value);
    while (computedInOrder.size() > before) {
      computed.remove(computedInOrder.remove(computedInOrder.size() - 1));
    }
  }

  private int add(Operation operation, int to, int first, int second) {
    if (steps.size() == MAX_STEPS) {
      throw new BadInputException(
          where
              + ": with its parameters the formula has more than "
              + MAX_STEPS
              + " operations. Simplify it.");
    }
    steps.add(new Formula.Instruction(operation, to, first, second));
    return steps.size() - 1;
  }
}
