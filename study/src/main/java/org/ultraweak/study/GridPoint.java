package org.ultraweak.study;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/**
 * One point of a {@link Study}: a value of each of its axes.
 *
 * <pre>{@code
 * Study.over(Axis.of("length", 1.5, 3), Axis.of("layers", 4, 8))
 *     .run((point, solver) -> Row.of("step", point.number("length") / point.integer("layers")));
 * }</pre>
 */
public final class GridPoint implements Serializable {
  private static final long serialVersionUID = 1;

  private final Grid grid;
  private final int index;

  GridPoint(Grid grid, int index) {
    this.grid = grid;
    this.index = index;
  }

  /**
   * The value of a parameter, in the unit of its axis.
   *
   * @throws BadInputException if no axis of numbers has the name
   */
  public double number(String name) {
    Axis axis = grid.numericAxis(name);
    return axis.numbers[grid.index(index, axis)];
  }

  /**
   * The value of a parameter such as an order or a number of cells.
   *
   * @throws BadInputException if no axis of numbers has the name, or the value is no int
   */
  public int integer(String name) {
    double number = number(name);
    if (number != (int) number) {
      throw new BadInputException(name + " = " + text(name) + " is no int. Give whole numbers.");
    }
    return (int) number;
  }

  /**
   * The value of a parameter as a word, or as the text of its number and unit.
   *
   * @throws BadInputException if no axis has the name
   */
  public String text(String name) {
    Axis axis = grid.axis(name);
    return axis.texts.get(grid.index(index, axis));
  }

  /** The values by name, in the order of the axes: a Number if it has no unit, else its text. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Axis axis : grid.axes()) {
      int k = grid.index(index, axis);
      values.put(axis.name(), axis.unit.isEmpty() ? axis.cell(k) : axis.texts.get(k));
    }
    return values;
  }

  /** The values as in "order = 3, frequency = 10 GHz". */
  @Override
  public String toString() {
    return values().entrySet().stream()
        .map(value -> value.getKey() + " = " + value.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Points are equal if they stand at the same place among the same axes. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridPoint point && index == point.index && grid.equals(point.grid);
  }

  @Override
  public int hashCode() {
    return index;
  }
}
