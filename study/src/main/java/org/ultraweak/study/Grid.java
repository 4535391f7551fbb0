package org.ultraweak.study;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;

/** Every combination of the axes' values, numbered with the last axis changing fastest. */
record Grid(List<Axis> axes) implements Serializable {
  Grid {
    double points = 1;
    Set<String> names = new HashSet<>();
    for (Axis axis : axes) {
      points *= axis.size();
      if (!names.add(axis.name())) {
        throw new BadInputException(
            axis.name() + ": this is varied twice. Give all its values in one list.");
      }
      if (points > Axis.MAX_POINTS) {
        throw new BadInputException(
            "%s: the study has more than %s points. Take fewer values."
                .formatted(axis.name(), Axis.MAX_POINTS));
      }
    }
  }

  Axis axis(String name) {
    List<String> names = axes.stream().map(Axis::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException("the study has no axis " + name + "; its axes are " + names);
    }
    return axes.get(names.indexOf(name));
  }

  Axis numericAxis(String name) {
    if (!axis(name).isNumeric()) {
      throw new BadInputException("the axis " + name + " has words. Name one that has numbers.");
    }
    return axis(name);
  }

  GridPoint point(int index) {
    return new GridPoint(this, index);
  }

  int size() {
    return stride(-1);
  }

  /** Which of an axis's values a point has. */
  int index(int point, Axis axis) {
    return point / stride(axes.indexOf(axis)) % axis.size();
  }

  /** The numeric axis to plot against: a frequency, or else the last of the longest. */
  Optional<Axis> abscissa() {
    Comparator<Axis> order =
        Comparator.comparing((Axis a) -> a.isFrequency() && a.size() > 4)
            .thenComparingInt(Axis::size)
            .thenComparingInt(axes::indexOf);
    return axes.stream().filter(axis -> axis.isNumeric() && axis.size() > 1).max(order);
  }

  /** The runs of points along a numeric axis, each in rising order. */
  List<int[]> lines(Axis axis) {
    int stride = stride(axes.indexOf(axis));
    List<Integer> rising =
        IntStream.range(0, axis.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> axis.numbers[k]))
            .toList();
    List<int[]> lines = new ArrayList<>();
    for (int point = 0; point < size(); point++) {
      int first = point;
      if (index(first, axis) == 0) {
        lines.add(rising.stream().mapToInt(k -> first + k * stride).toArray());
      }
    }
    return lines;
  }

  /**
   * The neighbour from which modes are followed to each point, or -1, with every point after its
   * neighbour. The way rises along the abscissa, and from line to line along the other numeric
   * axes.
   */
  Map<Integer, Integer> predecessors() {
    List<Axis> order = new ArrayList<>(axes.stream().filter(Axis::isNumeric).toList());
    order.sort(Comparator.comparing(axis -> abscissa().equals(Optional.of(axis))));
    Map<Integer, Integer> next = new HashMap<>();
    for (Axis axis : order) {
      for (int[] line : lines(axis)) {
        IntStream.range(1, line.length).forEach(k -> next.put(line[k], line[k - 1]));
      }
    }
    Map<Integer, Integer> before = new LinkedHashMap<>();
    for (int point = 0; point < size(); point++) {
      Deque<Integer> way = new ArrayDeque<>();
      for (int p = point; p >= 0 && !before.containsKey(p); p = next.getOrDefault(p, -1)) {
        way.push(p);
      }
      way.forEach(p -> before.put(p, next.getOrDefault(p, -1)));
    }
    return before;
  }

  /** The numbers that an axis has along a line. */
  double[] numbers(int[] line, Axis axis) {
    return IntStream.of(line).mapToDouble(point -> axis.numbers[index(point, axis)]).toArray();
  }

  /** Names a line by what the other axes are on it. */
  String name(int[] line, Axis along) {
    List<String> parts = new ArrayList<>();
    for (Axis axis : axes) {
      if (!axis.name().equals(along.name())) {
        parts.add(
            axis.name().replaceFirst("^(method|parameters)\\.", "")
                + " = "
                + axis.texts.get(index(line[0], axis)));
      }
    }
    return String.join(", ", parts);
  }

  private int stride(int axis) {
    int stride = 1;
    for (int k = axis + 1; k < axes.size(); k++) {
      stride *= axes.get(k).size();
    }
    return stride;
  }
}
