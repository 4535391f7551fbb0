package org.ultraweak.io.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.io.Figure;
import org.ultraweak.io.plot.MeshPicture;
import org.ultraweak.io.svg.NamedCurve;

/** The pictures of a plane domain, which is its own only slice. */
record PlanePictures(Section section, List<String> ports, String unit) implements DomainPictures {
  private static final int STEPS = 4;

  private record CellEdge(Section.Cell cell, int corner) {}

  @Override
  public Figure geometry() {
    SlicePlane plane = SlicePlane.xy(unit);
    int cells = section.cells().size();
    var picture =
        new MeshPicture(
            "Geometry: " + cells + (cells == 1 ? " cell" : " cells"),
            plane.uLabel(),
            plane.vLabel());
    for (Section.Cell cell : section.cells()) {
      List<double[]> lines = new ArrayList<>();
      for (int c = 0; c < cell.corners().length; c++) {
        lines.addAll(lines(new CellEdge(cell, c)));
      }
      picture.cell(column(lines, 0), column(lines, 1), cell.region(), "");
    }
    Map<String, List<double[]>> outlines = outlines();
    for (int k = 0; k < ports.size(); k++) {
      List<double[]> lines = outlines.getOrDefault(ports.get(k), List.of());
      picture.port(ends(lines, 0), ends(lines, 1), Integer.toString(k + 1));
    }
    return picture;
  }

  @Override
  public List<Slice> slices() {
    Map<String, List<double[]>> outlines = outlines();
    List<Slice.Mark> marks = new ArrayList<>();
    for (int k = 0; k < ports.size(); k++) {
      List<double[]> lines = outlines.getOrDefault(ports.get(k), List.of());
      var port = new NamedCurve("port " + (k + 1), ends(lines, 0), ends(lines, 1));
      marks.add(new Slice.Mark(port.middle(0), port.middle(1), port.name()));
    }
    List<double[]> all = outlines.values().stream().flatMap(List::stream).toList();
    return List.of(new Slice(SlicePlane.xy(unit), all, marks));
  }

  /** The lines of each boundary by its name, and those between regions under "". */
  private Map<String, List<double[]>> outlines() {
    Map<String, List<double[]>> outlines = new HashMap<>();
    Map<List<Integer>, CellEdge> open = new HashMap<>();
    for (Section.Cell cell : section.cells()) {
      int n = cell.corners().length;
      for (int c = 0; c < n; c++) {
        int a = cell.corners()[c];
        int b = cell.corners()[(c + 1) % n];
        List<Integer> key = List.of(Math.min(a, b), Math.max(a, b));
        CellEdge other = open.remove(key);
        if (other == null) {
          open.put(key, new CellEdge(cell, c));
        } else if (!other.cell.region().equals(cell.region())) {
          outlines.computeIfAbsent("", name -> new ArrayList<>()).addAll(lines(other));
        }
      }
    }
    open.forEach((key, edge) ->
        outlines
            .computeIfAbsent(section.boundary(key.get(0), key.get(1)), name -> new ArrayList<>())
            .addAll(lines(edge)));
    return outlines;
  }

  /** The edge from a corner to the next, as lines from (x, y) to (x, y). */
  private static List<double[]> lines(CellEdge edge) {
    var shape = edge.cell.shape();
    int next = (edge.corner + 1) % shape.corners();
    List<double[]> lines = new ArrayList<>();
    double[] at = new double[6];
    for (int k = 0; k <= STEPS; k++) {
      double x = at[0];
      double y = at[1];
      double t = (double) k / STEPS;
      edge.cell
          .map()
          .evaluate(
              (1 - t) * shape.coordinate(edge.corner, 0) + t * shape.coordinate(next, 0),
              (1 - t) * shape.coordinate(edge.corner, 1) + t * shape.coordinate(next, 1),
              at);
      if (k > 0) {
        lines.add(new double[] {x, y, at[0], at[1]});
      }
    }
    return lines;
  }

  private static double[] column(List<double[]> lines, int axis) {
    return lines.stream().mapToDouble(line -> line[axis]).toArray();
  }

  /** A coordinate of both ends of each line, with NaN between lines. */
  private static double[] ends(List<double[]> lines, int axis) {
    return lines.stream()
        .flatMapToDouble(line -> DoubleStream.of(line[axis], line[2 + axis], Double.NaN))
        .toArray();
  }
}
