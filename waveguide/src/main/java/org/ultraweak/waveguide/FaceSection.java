package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * The cross-section of the guide that continues a flat face, with the materials and the walls that
 * the body has there. An interval, and a rectangle or a disc of one material, become the built-in
 * sections, so that they have the modes and the meshes of a {@link Device}. Any other face keeps
 * its own cells.
 *
 * @param frame has its origin at the centre of a round face, and otherwise at the least x and y
 */
record FaceSection(PortFrame frame, CrossSection section) {
  /** A rim that keeps this close to a circle, as a share of the radius, is one. */
  private static final double ROUND = 1e-4;

  /** The cells of a face that lie in one region and in the same fills. */
  private record Medium(String region, List<Boolean> fills) {}

  static FaceSection of(FilledBody body, FlatFace face, Vector3D up, PartPath path) {
    Outline first = face.outline(face.frame(up));
    Optional<double[]> radii = face.isInterval() ? Optional.empty() : first.radii();
    PortFrame frame =
        radii.isPresent()
            ? face.frame(up).shifted(first.centroid().x(), first.centroid().y())
            : face.frame(up).shifted(first.start(0), first.start(1));
    Map<Medium, List<Facet>> media = new LinkedHashMap<>();
    face.facets()
        .forEach(f -> media.computeIfAbsent(medium(body, f), m -> new ArrayList<>()).add(f));
    List<Medium> order = List.copyOf(media.keySet());
    Function<Facet, String> label = facet -> label(order, medium(body, facet));
    Map<String, Filling> materials = new LinkedHashMap<>();
    media.forEach(
        (medium, own) -> materials.put(label(order, medium), material(body, frame, own, path)));

    List<Filling> all = List.copyOf(materials.values());
    boolean single =
        all.stream().allMatch(m -> m.equals(all.get(0)) || isSameConstant(m, all.get(0)));
    Filling filling = single ? all.get(0) : Filling.NONE;
    Outline outline = face.outline(frame);
    Optional<CrossSection> builtIn =
        face.isInterval() || (single && FlatFace.isRectangle(outline))
            ? box(body, outline)
            : radii.filter(r -> single && r[0] == 0).flatMap(r -> disc(body, outline));
    if (!single && face.isInterval()) {
      for (Facet facet : face.facets()) {
        double from = frame.local(facet.corner(0), "").x();
        double to = frame.local(facet.corner(1), "").x();
        Filling own = Objects.requireNonNull(materials.get(label.apply(facet)));
        filling = filling.withFill(Patch.x(Math.min(from, to), Math.max(from, to)), own);
      }
    } else if (!single) {
      for (var medium : materials.entrySet()) {
        filling = filling.withFill(Patch.region(medium.getKey()), medium.getValue());
      }
    }
    CrossSection section = builtIn.orElseGet(() -> meshed(body, face, face.section(frame, label)));
    return new FaceSection(
        frame, section.withFilling(filling).withConductivityOf(body.stated().walls));
  }

  /** Empty if the kind of wall changes along a side. */
  private static Optional<CrossSection> box(FilledBody body, Outline outline) {
    boolean interval = outline.extent(1) < 1e-9 * outline.extent(0);
    CrossSection box =
        interval
            ? CrossSection.interval(outline.extent(0))
            : CrossSection.rectangle(outline.extent(0), outline.extent(1));
    List<String> sides = List.of("left", "right", "bottom", "top");
    for (int side = 0; side < (interval ? 2 : 4); side++) {
      double share = outline.share(side / 2, side % 2, body.dualWalls());
      if (share > 0 && share < 1) {
        return Optional.empty();
      }
      box = share == 1 ? box.withWall(sides.get(side), dual(body)) : box;
    }
    return Optional.of(box);
  }

  /** Empty if the rim is a polygon, or has walls of both kinds. */
  private static Optional<CrossSection> disc(FilledBody body, Outline outline) {
    double radius = Math.sqrt(outline.area() / Math.PI);
    boolean dual = body.dualWalls().contains(outline.rim().get(0).region());
    return outline.hasWholeCircles(body.dualWalls())
            && outline.rim().stream()
                .allMatch(p -> Math.abs(outline.radius(p) / radius - 1) < ROUND)
        ? Optional.of(CrossSection.disc(radius))
            .map(disc -> dual ? disc.withWalls(dual(body)) : disc)
        : Optional.empty();
  }

  private static CrossSection meshed(FilledBody body, FlatFace face, Section cells) {
    CrossSection section = CrossSection.meshed(cells);
    for (String wall : new TreeSet<>(face.rim().values())) {
      section = body.dualWalls().contains(wall) ? section.withWall(wall, dual(body)) : section;
    }
    return section;
  }

  private static CrossSection.Wall dual(FilledBody body) {
    return body.physics().walls().get(1);
  }

  private static Medium medium(FilledBody body, Facet facet) {
    return new Medium(
        facet.inside().region(),
        body.filling().patches().stream().map(patch -> patch.contains(facet.inside())).toList());
  }

  /** The region's own name, unless it has none or a fill divides it. */
  private static String label(List<Medium> all, Medium medium) {
    boolean alone = all.stream().filter(other -> other.region.equals(medium.region)).count() == 1;
    return alone && !medium.region.isEmpty()
        ? medium.region
        : medium.region + "#" + (all.indexOf(medium) + 1);
  }

  /** The material behind some facets of one medium, in the guide's coordinates. */
  private static Filling material(
      FilledBody body, PortFrame frame, List<Facet> facets, PartPath path) {
    Point inside = facets.get(0).inside();
    List<Point> points =
        facets.stream().flatMap(Facet::points).map(p -> frame.local(p, "")).toList();
    Map<String, Tensor> tensors = new LinkedHashMap<>();
    body.filling()
        .around(inside, body.physics())
        .forEach((key, stated) -> {
          if (key.equals("a")) {
            requireAxialPort(body, frame, stated, facets, path);
          }
          Tensor turned = frame.local(key, stated);
          IdentityHashMap<Coefficient, Coefficient> known = new IdentityHashMap<>();
          tensors.put(
              key,
              Tensor.of(
                  turned.rows(),
                  turned.columns(),
                  (i, j) ->
                      known.computeIfAbsent(
                          turned.get(i, j), c -> across(c, frame, inside.region(), points))));
        });
    return Filling.of(tensors);
  }

  /** Refuses an a other than 1 on a port that does not face along the mesh's last axis. */
  private static void requireAxialPort(
      FilledBody body, PortFrame frame, Tensor a, List<Facet> facets, PartPath path) {
    Vector3D last = body.stated().dimension() == 2 ? Vector3D.PLUS_J : Vector3D.PLUS_K;
    Tensor excess = a.plus(Tensor.isotropic(a.rows(), Coefficient.of(-1)));
    String region = facets.getFirst().inside().region();
    if (frame.z().crossProduct(last).getNorm() > 1e-9
        && facets.stream()
            .flatMap(Facet::points)
            .map(p -> new Point(p.getX(), p.getY(), p.getZ(), region))
            .anyMatch(p -> excess.entries().stream().anyMatch(c -> c.at(p).abs() > 0))) {
      throw path.error(
          "a acts across the mesh's last axis only, so it must be 1 on a port that faces another way. Move the port away from that material, or give density and speed.");
    }
  }

  /** A coefficient on the face, which is declared constant if it is so at the points. */
  private static Coefficient across(
      Coefficient c, PortFrame frame, String region, List<Point> points) {
    Coefficient local = Coefficient.transverse(p -> c.at(frame.global(p, region)));
    Complex first = local.at(points.get(0));
    boolean constant =
        c.dependence() == Coefficient.Dependence.CONSTANT
            || points.stream()
                .allMatch(p -> local.at(p).subtract(first).abs() <= 1e-14 * first.abs());
    return constant ? Coefficient.of(first) : local;
  }

  private static boolean isSameConstant(Filling some, Filling other) {
    Point any = new Point(0, 0, 0);
    return some.tensors.entrySet().stream()
        .allMatch(entry -> {
          Tensor a = entry.getValue();
          Tensor b = Objects.requireNonNull(other.tensors.get(entry.getKey()));
          return a.dependence().and(b.dependence()) == Coefficient.Dependence.CONSTANT
              && IntStream.range(0, a.entries().size())
                  .allMatch(k ->
                      a.entries().get(k).at(any).subtract(b.entries().get(k).at(any)).abs() == 0);
        });
  }
}
