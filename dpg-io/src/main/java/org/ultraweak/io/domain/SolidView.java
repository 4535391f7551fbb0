package org.ultraweak.io.domain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.io.Figure;
import org.ultraweak.io.svg.Frame;
import org.ultraweak.io.svg.Svg;
import org.ultraweak.io.text.Digits;

/**
 * A solid in parallel projection, with y upwards. The walls that would hide its inside are left out
 * but for their edges, so posts, irises and regions show. Faces are painted from far to near.
 */
final class SolidView implements Figure {
  private static final Vector3D EYE = new Vector3D(0.5, 0.48, 0.72).normalize();
  private static final Vector3D RIGHT = Vector3D.PLUS_J.crossProduct(EYE).normalize();
  private static final Vector3D UP = EYE.crossProduct(RIGHT);
  private static final Vector3D LIGHT = new Vector3D(0.15, 0.85, 0.5).normalize();
  private static final List<Vector3D> AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
  private static final List<String> REGION_COLOURS =
      List.of("#e6c800", "#8c6bb1", "#66c2a5", "#a6761d", "#e7298a");
  private static final double WIDTH = 460;
  private static final double HEIGHT = 340;
  private static final double LEFT = 70;

  private final Volume volume;
  private final List<Facet> facets;
  private final List<String> ports;
  private final String unit;

  /** The regions that get a colour: all but "air", or else the one with most of the boundary. */
  private final List<String> regions;

  private final DoubleSummaryStatistics across;
  private final DoubleSummaryStatistics upwards;
  private final double scale;

  SolidView(Volume volume, List<Facet> facets, List<String> ports, String unit) {
    this.volume = volume;
    this.facets = facets;
    this.ports = ports;
    this.unit = unit;
    Map<String, Double> areas = new HashMap<>();
    facets.stream()
        .filter(facet -> !facet.isInterface())
        .forEach(facet -> areas.merge(facet.region(), facet.area().getNorm(), Double::sum));
    regions = new ArrayList<>(volume.regions());
    areas.replaceAll((region, area) -> region.equalsIgnoreCase("air") ? Double.MAX_VALUE : area);
    areas.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(largest -> regions.remove(largest.getKey()));
    across = extent(RIGHT);
    upwards = extent(UP);
    scale = Math.min(WIDTH / length(across), HEIGHT / length(upwards));
  }

  @Override
  public String title() {
    return "Geometry: " + volume.cells().size() + (volume.cells().size() == 1 ? " cell" : " cells");
  }

  @Override
  public String svg() {
    List<String> legend = new ArrayList<>();
    List<String> colours = new ArrayList<>();
    for (String port : ports) {
      legend.add("port " + (ports.indexOf(port) + 1) + ": " + port);
      colours.add(portColour(port));
    }
    for (String region : regions) {
      legend.add(region.isEmpty() ? "no region" : "region " + region);
      colours.add(regionColour(region));
    }
    double bottom = Frame.TOP + Math.max(HEIGHT + 30, 20 * legend.size());
    var svg = new Svg(LEFT + WIDTH + 20 + Frame.legendWidth(legend), bottom + 34, title());
    facets.stream()
        .sorted(Comparator.comparingDouble(facet -> facet.centre().dotProduct(EYE)))
        .forEach(facet -> paint(svg, facet));
    List<Facet> outer = facets.stream().filter(facet -> !facet.isInterface()).toList();
    svg.add(
        "<path d='%s' fill='none' stroke='%s' stroke-width='0.8' stroke-opacity='0.75'/>",
        Facet.creases(outer, facet -> ports.indexOf(facet.boundary())).stream()
            .map(this::path)
            .collect(Collectors.joining()),
        Svg.INK);
    for (String port : ports) {
      Vector3D at = Facet.centre(outer.stream().filter(f -> f.boundary().equals(port)).toList());
      svg.badge(x(at), y(at), portColour(port), Integer.toString(ports.indexOf(port) + 1));
    }
    for (int row = 0; row < legend.size(); row++) {
      double top = Frame.TOP + 4 + 20 * row;
      svg.add(
          "<rect x='%.1f' y='%.1f' width='22' height='13' fill='%s'/>",
          LEFT + WIDTH + 28, top, colours.get(row));
      svg.text(LEFT + WIDTH + 58, top + 11, "start", "", legend.get(row));
    }
    drawAxes(svg, bottom);
    return svg.finish();
  }

  private void paint(Svg svg, Facet facet) {
    Vector3D normal = facet.area().normalize();
    boolean near = normal.dotProduct(EYE) > 0;
    if (ports.contains(facet.boundary())) {
      fill(svg, facet, portColour(facet.boundary()), near ? 0.45 : 0.8);
      return;
    }
    if (!near && !facet.isInterface()) {
      int grey = (int) (200 - 45 * normal.dotProduct(LIGHT));
      fill(svg, facet, "#%02x%02x%02x".formatted(grey - 4, grey, grey + 6), 1);
    }
    if (regions.contains(facet.region())) {
      fill(
          svg,
          facet,
          regionColour(facet.region()),
          0.3 + 0.15 * Math.abs(normal.dotProduct(LIGHT)));
    }
  }

  private void fill(Svg svg, Facet facet, String colour, double opacity) {
    svg.add(
        "<path d='%sZ' fill='%s' fill-opacity='%.2f' stroke='%s' stroke-opacity='0.13'/>",
        path(facet.rim()), colour, opacity, facets.size() > 4000 ? "none" : Svg.INK);
  }

  /** The three directions, and the solid's extent along each. */
  private void drawAxes(Svg svg, double bottom) {
    List<String> ranges = new ArrayList<>();
    for (int a = 0; a < 3; a++) {
      double dx = AXES.get(a).dotProduct(RIGHT);
      double dy = -AXES.get(a).dotProduct(UP);
      String name = "xyz".substring(a, a + 1);
      svg.line(36, bottom - 10, 36 + 26 * dx, bottom - 10 + 26 * dy, Svg.INK);
      svg.text(36 + 37 * dx, bottom - 6 + 37 * dy, "middle", "", name);
      DoubleSummaryStatistics range = extent(AXES.get(a));
      double noise = 1e-9 * length(range);
      ranges.add(
          name + " from " + shown(range.getMin(), noise) + " to " + shown(range.getMax(), noise));
    }
    svg.text(LEFT + 20, bottom + 20, "start", "", (String.join(", ", ranges) + " " + unit).strip());
  }

  private static String shown(double value, double noise) {
    return Digits.of(Math.abs(value) < noise ? 0 : value, 4);
  }

  private String portColour(String port) {
    return Svg.COLOURS.get(ports.indexOf(port) % Svg.COLOURS.size());
  }

  private String regionColour(String region) {
    return REGION_COLOURS.get(regions.indexOf(region) % REGION_COLOURS.size());
  }

  private String path(List<Vector3D> points) {
    return points.stream()
        .map(p -> String.format(Locale.ROOT, "%.1f %.1f", x(p), y(p)))
        .collect(Collectors.joining(" ", "M", ""));
  }

  private double x(Vector3D p) {
    return LEFT + WIDTH / 2 + scale * (p.dotProduct(RIGHT) - across.getMin() - length(across) / 2);
  }

  private double y(Vector3D p) {
    double height = p.dotProduct(UP) - upwards.getMin() - length(upwards) / 2;
    return Frame.TOP + 10 + HEIGHT / 2 - scale * height;
  }

  private DoubleSummaryStatistics extent(Vector3D direction) {
    return facets.stream()
        .flatMap(facet -> facet.rim().stream())
        .mapToDouble(direction::dotProduct)
        .summaryStatistics();
  }

  private static double length(DoubleSummaryStatistics range) {
    return range.getMax() - range.getMin();
  }
}
