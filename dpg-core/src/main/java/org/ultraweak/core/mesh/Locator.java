package org.ultraweak.core.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.topology.CellComplex;
import org.ultraweak.core.topology.Topology;
import org.ultraweak.core.topology.VolumeTopology;

/** Finds the element around a point. */
interface Locator {
  Optional<Location> locate(Point point);

  static Locator of(CellComplex cells, List<Element> elements) {
    if (!(cells instanceof VolumeTopology volume)) {
      return new ProductLocator((Topology) cells, elements);
    }
    int[] numbers = new int[elements.stream().mapToInt(Element::cell).max().orElseThrow() + 1];
    Arrays.fill(numbers, -1);
    IntStream.range(0, elements.size()).forEach(e -> numbers[elements.get(e).cell()] = e);
    return point ->
        volume
            .locate(point, cell -> cell < numbers.length && numbers[cell] >= 0)
            .map(at -> new Location(numbers[at.cell()], at.u(), at.v(), at.w()));
  }
}
