package org.ultraweak.maxwell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.outline.GridMoments;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.outline.RingMoments;
import org.ultraweak.core.outline.StandingWave;

/** The reference fields that orient and name Maxwell's modes, by the shape of the section. */
record MaxwellPatterns(Mesh section, Material material, Set<String> magnetic)
    implements Pattern.Finder {
  @Override
  public List<Pattern> patterns(Waves modes) {
    Outline outline = Outline.of(section);
    if (section.dimension() == 1) {
      return plates(modes, outline);
    }
    return StandingWave.lowest(outline, magnetic, 2 * modes.count() + 8)
        .map(pairs -> rectangle(StandingWave.grid(modes, 2, outline, pairs), pairs))
        .or(() -> outline.radii().filter(r -> isRound(outline)).map(r -> round(modes, outline, r)))
        .orElseGet(() -> anyShape(modes, outline));
  }

  /** Ey gives TE and Ex gives TM, counted by their half waves. */
  private List<Pattern> plates(Waves modes, Outline outline) {
    GridMoments grid = new GridMoments(modes, 2, outline, modes.count() + 4, 0);
    long count = Stream.of(0, 1).filter(end -> outline.share(0, end, magnetic) > 0).count();
    List<Pattern> patterns = new ArrayList<>();
    for (int c = 1; c >= 0; c--) {
      int component = c;
      String kind = c == 1 ? "TE" : "TM";
      boolean flat = count == 2L * c;
      Pattern.Label label =
          (any, rank) ->
              count == 1
                  ? kind + (2 * rank - 1)
                  : !flat ? kind + rank : rank == 1 ? "TEM" : kind + (rank - 1);
      patterns.add(Pattern.family(grid.points(component), label));
    }
    return patterns;
  }

  /**
   * The modes of the empty guide, with low ones preferred. Across layers, TE modes that are uniform
   * along them never cross, so these are counted: however confined, the first stays TE10.
   */
  private List<Pattern> rectangle(GridMoments grid, List<List<StandingWave>> pairs) {
    List<Pattern> patterns = new ArrayList<>();
    List<List<Pattern>> counted = List.of(new ArrayList<>(), new ArrayList<>());
    boolean[] layered = {isLayered(0), isLayered(1)};
    double lowest =
        pairs.get(1).stream().mapToDouble(StandingWave::wavenumber).reduce(0, Math::hypot);
    for (List<StandingWave> pair : pairs) {
      StandingWave x = pair.get(0);
      StandingWave y = pair.get(1);
      double norm = Math.hypot(x.wavenumber(), y.wavenumber());
      double a = norm == 0 ? 1 : x.wavenumber() / norm;
      double b = norm == 0 ? 0 : y.wavenumber() / norm;
      for (String kind : List.of("TE", "TM")) {
        double[] w = kind.equals("TM") ? new double[] {a, b} : new double[] {a == 0 ? b : -b, a};
        Matrix moments =
            grid.of(
                (s, t) -> new double[] {w[0] * x.cos(s) * y.sin(t), w[1] * x.sin(s) * y.cos(t)});
        String name = norm == 0 ? "TEM" : Pattern.name(kind, x.index(), y.index());
        if (IntStream.range(0, moments.columns()).anyMatch(j -> moments.height(j) > 0)) {
          int axis = b == 0 ? 0 : 1;
          boolean across = kind.equals("TE") && a * b == 0 && layered[axis];
          Complex preference = new Complex(across ? 1 : Math.sqrt(lowest / Math.max(lowest, norm)));
          (across ? counted.get(axis) : patterns)
              .add(
                  new Pattern(Matrices.scaled(preference, moments), true, (any, rank) -> name, ""));
        }
      }
    }
    for (int axis = 1; axis >= 0; axis--) {
      if (!counted.get(axis).isEmpty()) {
        patterns.add(0, Pattern.inTurn(counted.get(axis)));
      }
    }
    return patterns;
  }

  /** Whether the material changes along the given axis alone, and keeps Ex and Ey apart. */
  private boolean isLayered(int axis) {
    Point first = section.centre(section.elements().get(0));
    return everywhere(p -> {
      Point moved = axis == 0 ? new Point(p.x(), first.y(), 0) : new Point(first.x(), p.y(), 0);
      return at(p).isDiagonal() && image(moved).map(at(p)::resembles).orElse(false);
    });
  }

  /** By angular order; in a mode of twin a, E_r is like cos mφ. */
  private List<Pattern> round(Waves modes, Outline outline, double[] radii) {
    int most = radii[0] > 0 ? modes.count() / 2 + 1 : (int) (2 * Math.sqrt(modes.count())) + 4;
    RingMoments rings = new RingMoments(modes, 2, outline.centroid(), radii, 2 * Math.PI, most + 1);
    List<Pattern> patterns = new ArrayList<>();
    for (boolean turned : List.of(false, true)) {
      String kind = turned ? "TE" : "TM";
      int coaxial =
          radii[0] > 0
                  && outline.rim().stream().allMatch(p -> magnetic.contains(p.region()) == turned)
              ? 1
              : 0;
      patterns.add(
          Pattern.family(
              rings.of(1, turned),
              (any, rank) -> rank == coaxial ? "TEM" : Pattern.name(kind, 0, rank - coaxial)));
    }
    for (int k = 2; k < 2 * most + 2; k++) {
      int m = k / 2;
      boolean turned = k % 2 == 1;
      Matrix moments = Matrices.stacked(List.of(rings.of(1 - m, turned), rings.of(1 + m, turned)));
      patterns.add(
          new Pattern(
              moments, false, (kind, rank) -> Pattern.name(kind, m, rank), turned ? "b" : "a"));
    }
    return patterns;
  }

  /**
   * In one isotropic material the cut-offs never cross, so kind and rank are a lasting name.
   * Otherwise only modes of different symmetry can cross, so they are counted in each class.
   */
  private List<Pattern> anyShape(Waves modes, Outline outline) {
    int halfWaves = 6 + (int) (2 * Math.sqrt(modes.count()));
    GridMoments grid = new GridMoments(modes, 2, outline, halfWaves, halfWaves);
    LocalMaterial first = at(section.centre(section.elements().get(0)));
    if (first.isIsotropic() && everywhere(point -> at(point).resembles(first))) {
      return List.of(
          Pattern.family(
              grid.cosines(index -> true),
              (kind, rank) -> kind.equals("TEM") && rank == 1 ? kind : kind + "-" + rank));
    }
    int[] axes = IntStream.range(0, 2).filter(axis -> isSymmetric(outline, axis)).toArray();
    List<Pattern> patterns = new ArrayList<>();
    for (int k = 0; k < 1 << axes.length; k++) {
      int odd = k;
      String parity =
          IntStream.range(0, axes.length)
              .mapToObj(a -> (odd >> a & 1) == 0 ? "e" : "o")
              .collect(Collectors.joining());
      // A mirror turns the sign of the component that it reverses.
      Predicate<int[]> belongs =
          index ->
              IntStream.range(0, axes.length)
                  .allMatch(
                      a -> (index[axes[a]] + (index[2] == axes[a] ? 1 : 0)) % 2 == (odd >> a & 1));
      patterns.add(Pattern.family(grid.cosines(belongs), (kind, rank) -> "M-" + parity + rank));
    }
    return patterns;
  }

  private boolean isRound(Outline outline) {
    Point centre = outline.centroid();
    return outline.hasWholeCircles(magnetic)
        && everywhere(point -> {
          LocalMaterial own = at(point);
          Point turned = new Point(centre.x() + outline.radius(point), centre.y(), 0);
          return own.entries().get(0).equals(own.entries().get(4))
              && image(turned).map(own::resembles).orElse(true);
        });
  }

  private boolean isSymmetric(Outline outline, int axis) {
    double twice = 2 * outline.start(axis) + outline.extent(axis);
    return outline.share(axis, 0, magnetic) == outline.share(axis, 1, magnetic)
        && everywhere(p -> {
          Point mirrored =
              axis == 0 ? new Point(twice - p.x(), p.y(), 0) : new Point(p.x(), twice - p.y(), 0);
          return at(p).isDiagonal() && image(mirrored).map(at(p)::resembles).orElse(false);
        });
  }

  /** The material at a place whose region is not known yet. */
  private Optional<LocalMaterial> image(Point point) {
    return section
        .locate(point)
        .map(place ->
            at(section.point(section.elements().get(place.element()), place.u(), place.v(), 0)));
  }

  private boolean everywhere(Predicate<Point> test) {
    return section.elements().stream()
        .allMatch(e -> test.test(section.centre(e)) && test.test(section.point(e, 0.21, 0.17, 0)));
  }

  private LocalMaterial at(Point point) {
    return LocalMaterial.of(material, point);
  }
}
