package org.ultraweak.core.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Shape;

/**
 * The two forests whose product is a mesh, and the names of the unrefined faces on its boundary.
 */
public record Topology(Forest section, Forest axis, Map<ProductEntity, String> boundary)
    implements CellComplex {
  public static final String INLET = "inlet";
  public static final String OUTLET = "outlet";

  private record CellFactors(int cell, int interval) implements Prism {}

  public static Topology of(Forest section, List<? extends Prism> elements) {
    return new Topology(section, new Forest(), Map.of())
        .named(elements, face -> section.sideName(face.across()));
  }

  @Override
  public ReferenceCell reference(Prism element) {
    return ReferenceCell.product(section.shape(element.cell()), axis.shape(element.interval()));
  }

  @Override
  public String region(Prism element) {
    return section.region(element.cell());
  }

  @Override
  public Stream<String> regions() {
    return Arrays.stream(section.rootCells()).mapToObj(section::region);
  }

  @Override
  public void evaluate(Prism element, double u, double v, double w, double[] out) {
    axis.evaluate(element.interval(), w, 0, out);
    double z = out[0];
    double thickness = out[2];
    section.evaluate(element.cell(), u, v, out);
    boolean plane = section.shape(element.cell()).dimension() == 2;
    Arrays.fill(out, 6, 12, 0);
    out[6] = out[4];
    out[7] = plane ? out[5] : 0;
    out[4] = plane ? out[3] : 0;
    out[3] = out[2];
    out[2] = z;
    out[5] = 0;
    out[11] = thickness;
  }

  @Override
  public Topology withBoundary(Map<ProductEntity, String> names) {
    return new Topology(section, axis, names);
  }

  /** The entity with the given local numbers in an element. */
  @Override
  public ProductEntity part(Prism element, ProductEntity local) {
    return new ProductEntity(
        section.part(element.cell(), local.across()), axis.part(element.interval(), local.along()));
  }

  public ProductEntity root(ProductEntity entity) {
    return new ProductEntity(section.root(entity.across()), axis.root(entity.along()));
  }

  @Override
  public Prism root(Prism element) {
    return new CellFactors(section.root(element.cell()), axis.root(element.interval()));
  }

  @Override
  public @Nullable String boundary(Prism element, ProductEntity face) {
    return boundary.get(root(part(element, face)));
  }

  public Topology extruded(Forest layers, List<? extends Prism> elements) {
    return new Topology(section, layers, Map.of())
        .named(
            elements,
            face ->
                layers.shape(face.along()) == Shape.POINT
                    ? (face.along() == 0 ? INLET : OUTLET)
                    : boundary.getOrDefault(new ProductEntity(face.across(), 0), Section.WALL));
  }

  @Override
  public Topology restricted(List<? extends Prism> elements, String newBoundary) {
    return named(elements, face -> boundary.getOrDefault(face, newBoundary));
  }

  public Topology copy() {
    return new Topology(section.copy(), axis.copy(), boundary);
  }

  /** The parts of an element that is halved along the given axes. Grows the forests. */
  public List<Prism> split(Prism element, Set<Integer> axes) {
    boolean layered = axis.shape(element.interval()) == Shape.INTERVAL;
    int[] intervals =
        layered && axes.contains(2)
            ? axis.split(element.interval(), 0)
            : new int[] {element.interval()};
    List<Prism> parts = new ArrayList<>();
    for (int cell : splitCell(element.cell(), axes.contains(0), axes.contains(1))) {
      for (int interval : intervals) {
        parts.add(new CellFactors(cell, interval));
      }
    }
    return parts;
  }

  private List<Integer> splitCell(int cell, boolean u, boolean v) {
    if (!u && !(v && section.shape(cell).dimension() == 2)) {
      return List.of(cell);
    }
    List<Integer> cells = new ArrayList<>();
    for (int part : section.split(cell, u ? 0 : 1)) {
      // Another layer may have cut the cell the other way.
      AffineMap cut = section.within(part, cell);
      cells.addAll(splitCell(part, u && cut.us() == 1, v && cut.vt() == 1));
    }
    return cells;
  }

  /** Names the unrefined faces that only one element has. */
  private Topology named(
      Collection<? extends Prism> elements, Function<ProductEntity, String> name) {
    Set<ProductEntity> seen = new HashSet<>();
    Map<ProductEntity, String> names = new HashMap<>();
    for (Prism element : elements) {
      Prism root = root(element);
      if (seen.add(new ProductEntity(root.cell(), root.interval()))) {
        for (ProductEntity local : faces(root)) {
          ProductEntity face = part(root, local);
          if (names.remove(face) == null) {
            names.put(face, name.apply(face));
          }
        }
      }
    }
    return new Topology(section, axis, names);
  }
}
