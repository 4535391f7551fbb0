package org.ultraweak.io.domain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.io.Figure;

/**
 * The pictures of a solid. It is sliced along the axes of its ports, parallel to their sides, and
 * through each region that those planes miss.
 */
record SolidPictures(Volume volume, List<Facet> facets, List<String> ports, String unit)
    implements DomainPictures {
  private static final int THROUGH_PORTS = 3;
  private static final int MOST_SLICES = 5;

  @Override
  public Figure geometry() {
    return new SolidView(volume, facets, ports, unit);
  }

  @Override
  public List<Slice> slices() {
    Vector3D corner = facets.get(0).centre();
    double size = facets.stream().mapToDouble(f -> f.centre().distance(corner)).max().orElse(1);
    List<SlicePlane> planes = new ArrayList<>();
    for (String port : ports) {
      List<Facet> face = face(port);
      Vector3D inward = face.get(0).area().normalize().negate();
      Vector3D side = side(face, inward);
      String name = "port " + (ports.indexOf(port) + 1);
      for (Vector3D across : List.of(side, inward.crossProduct(side))) {
        var plane = SlicePlane.through(Facet.centre(face), inward, across, name, size, unit);
        if (planes.stream().noneMatch(other -> coincide(plane, other, size))) {
          planes.add(plane);
        }
      }
    }
    if (planes.isEmpty()) {
      for (int a = 0; a < 3; a++) {
        Vector3D along = SlicePlane.axis((a + 1) % 3);
        planes.add(
            SlicePlane.through(Facet.centre(facets), SlicePlane.axis(a), along, "", size, unit));
      }
    }
    List<Slice> slices =
        new ArrayList<>(
            planes.stream()
                .map(plane -> slice(plane, size))
                .filter(slice -> !slice.outline().isEmpty())
                .sorted(Comparator.comparingInt(slice -> -slice.marks().size()))
                .limit(THROUGH_PORTS)
                .toList());
    for (String region : volume.regions()) {
      List<Facet> skin = facets.stream().filter(facet -> facet.region().equals(region)).toList();
      if (slices.size() < MOST_SLICES
          && slices.stream().allMatch(slice -> Slice.outline(slice.plane(), skin).isEmpty())) {
        SlicePlane first = planes.get(0);
        slices.add(
            slice(
                SlicePlane.through(Facet.centre(skin), first.u(), first.v(), region, size, unit),
                size));
      }
    }
    slices.removeIf(slice -> slice.outline().isEmpty());
    return slices;
  }

  private Slice slice(SlicePlane plane, double size) {
    List<Slice.Mark> marks = new ArrayList<>();
    for (int k = 0; k < ports.size(); k++) {
      Vector3D centre = Facet.centre(face(ports.get(k)));
      if (Math.abs(plane.height(centre)) < 1e-3 * size) {
        marks.add(
            new Slice.Mark(
                centre.dotProduct(plane.u()), centre.dotProduct(plane.v()), "port " + (k + 1)));
      }
    }
    return new Slice(plane, Slice.outline(plane, facets), marks);
  }

  private List<Facet> face(String port) {
    return facets.stream().filter(facet -> facet.boundary().equals(port)).toList();
  }

  private static boolean coincide(SlicePlane a, SlicePlane b, double size) {
    double cosine = a.normal().dotProduct(b.normal());
    return Math.abs(cosine) > 1 - 1e-6 && Math.abs(a.level() - cosine * b.level()) < 1e-3 * size;
  }

  /**
   * The direction of a quarter or more of a port's rim. A round port has none, and takes the
   * coordinate axis that lies best in its plane.
   */
  private static Vector3D side(List<Facet> face, Vector3D normal) {
    List<Vector3D> steps =
        Facet.creases(face, Facet::boundary).stream()
            .flatMap(edge ->
                IntStream.range(1, edge.size())
                    .mapToObj(k -> edge.get(k).subtract(edge.get(k - 1))))
            .toList();
    double whole = steps.stream().mapToDouble(Vector3D::getNorm).sum();
    Stream<Vector3D> sides =
        steps.stream()
            .map(Vector3D::normalize)
            .filter(side -> lengthAlong(side, steps) > whole / 4.01)
            .sorted(Comparator.comparingDouble(side -> -lengthAlong(side, steps)));
    Stream<Vector3D> axes =
        IntStream.range(0, 3)
            .mapToObj(SlicePlane::axis)
            .sorted(Comparator.comparingDouble(axis -> Math.abs(axis.dotProduct(normal))));
    Vector3D side = Stream.concat(sides, axes).findFirst().orElseThrow();
    return side.subtract(side.dotProduct(normal), normal).normalize();
  }

  private static double lengthAlong(Vector3D side, List<Vector3D> steps) {
    return steps.stream()
        .filter(step -> step.crossProduct(side).getNorm() < 1e-4 * step.getNorm())
        .mapToDouble(Vector3D::getNorm)
        .sum();
  }
}
