package org.ultraweak.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ultraweak.core.BadInputException;

/** What a file lists, by the chapter "MSH file format" of Gmsh's manual (versions 2.2 and 4.1). */
final class MshFile {
  private static final int MAX_NODES = 5_000_000;
  private static final int MAX_ELEMENTS = 2_500_000;

  /** A physical group or a geometric entity: tags are unique within a dimension only. */
  record Tag(int dimension, int number) {}

  /** An element with the numbers of its nodes and of its physical groups. */
  record MshElement(long number, MshType type, long[] nodes, List<Integer> groups) {}

  final Map<Long, double[]> nodes = new HashMap<>();
  final List<MshElement> elements = new ArrayList<>();
  private final Map<Tag, String> names = new HashMap<>();
  private final Map<Tag, List<Integer>> groupsOfEntity = new HashMap<>();
  private final MshScanner in;
  private boolean legacy;

  /** The dimension of the cells that the reader wants. */
  final int cellDimension;

  private final int mostCells;
  private int cells;

  MshFile(MshScanner in, int cellDimension, int mostCells) {
    this.in = in;
    this.cellDimension = cellDimension;
    this.mostCells = mostCells;
    format();
    for (String name = in.nextSection(); !name.isEmpty(); name = in.nextSection()) {
      switch (name) {
        case "PhysicalNames" -> names();
        case "Entities" -> entities(false);
        case "PartitionedEntities" -> entities(true);
        case "Nodes" -> nodes(false);
        case "ParametricNodes" -> nodes(true);
        case "Elements" -> elements();
        default -> {
          in.skipSection();
          continue;
        }
      }
      in.endSection();
    }
  }

  /** A group's name, or its number if it has none. */
  String name(int dimension, int group) {
    return names.getOrDefault(new Tag(dimension, group), Integer.toString(group));
  }

  /** The x, y and z of each node of an element. */
  double[][] positions(MshElement element) {
    double[][] positions = new double[element.nodes().length][];
    for (int i = 0; i < positions.length; i++) {
      double[] position = nodes.get(element.nodes()[i]);
      if (position == null) {
        throw error(
            "element "
                + element.number()
                + " uses node "
                + element.nodes()[i]
                + ", which is not listed; save the mesh again");
      }
      positions[i] = position;
    }
    return positions;
  }

  /** Whether the triangles and quadrilaterals lie in one plane z = constant. */
  boolean isPlane() {
    double[] first = null;
    double width = 0;
    double depth = 0;
    for (MshElement element : elements) {
      if (element.type().dimension() == 2) {
        for (double[] at : positions(element)) {
          first = first == null ? at : first;
          width = Math.max(width, Math.abs(at[0] - first[0]) + Math.abs(at[1] - first[1]));
          depth = Math.max(depth, Math.abs(at[2] - first[2]));
        }
      }
    }
    return depth <= 1e-6 * width;
  }

  /** A fault of the mesh as a whole, which no line of the file has. */
  BadInputException error(String message) {
    return new BadInputException(in.file + ": " + message);
  }

  private void format() {
    String name = in.nextSection();
    while (name.equals("Comments")) {
      in.skipSection();
      name = in.nextSection();
    }
    if (!name.equals("MeshFormat")) {
      throw in.error(
          "this is not a Gmsh mesh of format 2.2 or 4.1, which starts with $MeshFormat; make one"
              + " with: gmsh -"
              + cellDimension
              + " FILE.geo -format msh41");
    }
    double version = in.real();
    legacy = version >= 2 && version < 3;
    if (!legacy && version != 4.1) {
      throw in.error(
          "format " + version + " is not read; convert it with: gmsh FILE.msh -save -format msh41");
    }
    boolean binary = in.textInteger() != 0;
    long sizeBytes = in.textInteger();
    if (binary) {
      in.startBinary(sizeBytes);
    }
    in.endSection();
  }

  private void names() {
    for (int n = in.count(in.textInteger()); n > 0; n--) {
      var group = new Tag((int) in.textInteger(), Math.abs((int) in.textInteger()));
      String name = in.restOfLine().replaceAll("^[\"“]|[\"”]$", "").strip();
      if (!name.isEmpty()) {
        names.put(group, name);
      }
    }
  }

  private void entities(boolean partitioned) {
    if (partitioned) {
      in.size();
      for (int ghosts = in.count(in.size()); ghosts > 0; ghosts--) {
        in.integer();
        in.integer();
      }
    }
    long[] counts = {in.size(), in.size(), in.size(), in.size()};
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int n = in.count(counts[dimension]); n > 0; n--) {
        var entity = new Tag(dimension, in.integer());
        int parentDimension = dimension;
        if (partitioned) {
          parentDimension = in.integer();
          in.integer();
          tags(in.size());
        }
        skipReals(dimension == 0 ? 3 : 6);
        List<Integer> groups = tags(in.size());
        // A cut between partitions carries the groups of the surface that it cuts.
        groupsOfEntity.put(entity, parentDimension == dimension ? groups : List.of());
        if (dimension > 0) {
          tags(in.size());
        }
      }
    }
  }

  /** A tag's sign gives an orientation, which we find from the nodes instead. */
  private List<Integer> tags(long count) {
    List<Integer> tags = new ArrayList<>();
    for (int n = in.count(count); n > 0; n--) {
      tags.add(Math.abs(in.integer()));
    }
    return tags;
  }

  private void nodes(boolean parametric) {
    if (legacy) {
      for (int n = legacyCount(); n > 0; n--) {
        node(in.integer());
        if (parametric) {
          int dimension = in.integer();
          in.integer();
          skipReals(dimension < 3 ? dimension : 0);
        }
        in.endLine();
      }
      return;
    }
    for (int blocks = blocks(); blocks > 0; blocks--) {
      int dimension = in.integer();
      in.integer();
      int parameters = in.integer() == 0 ? 0 : dimension;
      for (long number : numbers(in.count(in.size()))) {
        node(number);
        skipReals(parameters);
        in.endLine();
      }
    }
  }

  private void node(long number) {
    double[] position = {in.real(), in.real(), in.real()};
    if (!(Math.abs(position[0]) + Math.abs(position[1]) + Math.abs(position[2]) < 1e100)) {
      throw in.damaged("node " + number + " has a coordinate that is not a finite number");
    }
    double[] before = nodes.put(number, position);
    if (before != null && !Arrays.equals(before, position)) {
      throw in.damaged("node " + number + " is listed at two places");
    }
    if (nodes.size() > MAX_NODES) {
      throw tooMany(MAX_NODES + " nodes");
    }
  }

  private void elements() {
    if (legacy) {
      legacyElements();
      return;
    }
    for (int blocks = blocks(); blocks > 0; blocks--) {
      var entity = new Tag(in.integer(), in.integer());
      MshType type = type();
      int count = in.count(in.size());
      if (type.dimension() == cellDimension) {
        requireAtMost(cells + count);
      }
      for (int n = count; n > 0; n--) {
        element(in.size(), type, groupsOfEntity.getOrDefault(entity, List.of()));
      }
    }
  }

  /** A binary file gives the type and the number of tags once for a run of elements. */
  private void legacyElements() {
    for (int left = legacyCount(); left > 0; ) {
      long number = in.binary() ? 0 : in.integer();
      MshType type = type();
      int run = in.binary() ? in.count(in.integer()) : 1;
      int tagCount = in.integer();
      for (int i = 0; i < run; i++) {
        number = in.binary() ? in.integer() : number;
        List<Integer> tags = tags(tagCount);
        element(
            number, type, tags.isEmpty() || tags.get(0) == 0 ? List.of() : List.of(tags.get(0)));
      }
      left -= run;
    }
  }

  private void element(long number, MshType type, List<Integer> groups) {
    elements.add(new MshElement(number, type, numbers(type.nodes()), groups));
    in.endLine();
    // Format 2.2 repeats a cell for each of its groups, so the exact count comes later.
    if (type.dimension() == cellDimension) {
      requireAtMost(++cells / 4);
    }
    if (elements.size() > MAX_ELEMENTS) {
      throw tooMany(MAX_ELEMENTS + " elements");
    }
  }

  private MshType type() {
    int number = in.integer();
    MshType type = MshType.of(number);
    if (type == null) {
      throw in.error(
          "element type "
              + number
              + " is not read; use "
              + (cellDimension == 2
                  ? "triangles or quadrilaterals to order 10"
                  : "tetrahedra, prisms or hexahedra to order 9"));
    }
    if (type.dimension() > cellDimension) {
      throw in.error("this is a volume mesh; mesh only the plane cross-section, with gmsh -2");
    }
    return type;
  }

  private long[] numbers(int count) {
    if (count > MAX_NODES) {
      throw tooMany(MAX_NODES + " nodes");
    }
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = legacy ? in.integer() : in.size();
    }
    return numbers;
  }

  private int legacyCount() {
    int count = in.count(in.textInteger());
    in.restOfLine();
    return count;
  }

  /** Reads blocks, total, least and greatest number; only the first is needed. */
  private int blocks() {
    return in.count(numbers(4)[0]);
  }

  private void skipReals(int count) {
    for (int i = 0; i < count; i++) {
      in.real();
    }
  }

  void requireAtMost(int count) {
    if (count > mostCells) {
      throw in.error(
          "the mesh is past the limit of " + mostCells + " cells; use fewer, of a higher order");
    }
  }

  private BadInputException tooMany(String limit) {
    return in.error("the mesh is past the limit of " + limit + "; make it coarser");
  }
}
