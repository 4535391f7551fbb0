package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;

/** One fibre of a propagation, from the inlet or a splice to the next splice or the outlet. */
final class Leg {
  /**
   * What enters one class of fields.
   *
   * @param guided the amplitudes of its modes
   * @param unguided Ex and Ey of the rest, or nothing
   */
  record Feed(
      Branch branch, Map<String, Complex> guided, List<Coefficient> unguided, double power) {}

  /** A class, or the unguided light in it, with less than this share of the power is left out. */
  private static final double NEGLIGIBLE = 1e-8;

  /** The Gauss points along each axis of a cell by which a field is split into modes. */
  private static final int GAUSS = 16;

  final LocalModes modes;
  final Route route;
  final Discretisation method;

  /** That of the wave that a launched field stands for, and that the ends absorb. */
  final double admittance;

  private final Map<Parity, Branch> branches = new HashMap<>();
  private final Map<Parity, Plane> entrances = new HashMap<>();
  private final boolean last;

  Leg(OpenSection section, double omega, Route route, Discretisation method, boolean last) {
    this.route = route;
    this.method = method;
    this.last = last;
    modes = new LocalModes(section, omega, route.scales().getMax());
    admittance =
        guided(1).list().stream()
            .mapToDouble(mode -> mode.wavenumber().getReal() / omega)
            .max()
            .orElse(section.cladding());
    Mesh whole = Mesh.of(section.cells(modes.finest), 1);
    Outline outline = Outline.of(whole);
    for (Route.Placed placed : route.spans) {
      double reach =
          placed.scale() * Math.max(-outline.start(0), outline.start(0) + outline.extent(0));
      if (Math.abs(placed.span().curvature()) * reach > 0.5) {
        throw new BadInputException(
            "a bend's radius must be at least "
                + (float) (2 * reach)
                + ", twice the section's reach");
      }
      if (section instanceof RoundSection) {
        checkSymmetry(placed, whole);
      }
    }
  }

  boolean endsInPml() {
    return last && method.pml();
  }

  List<Parity> classes() {
    return modes.classes(route.symmetry());
  }

  /** All guided modes where the section has a scale, by falling n_eff with twins in order. */
  Modes guided(double scale) {
    Modes all = modes.exact(Parity.ANY, scale);
    List<Mode> list = all.list();
    Map<String, Double> pairs = new HashMap<>();
    list.forEach(mode -> pairs.putIfAbsent(pair(mode), -mode.wavenumber().getReal()));
    Comparator<Mode> rank =
        Comparator.<Mode>comparingDouble(mode -> pairs.getOrDefault(pair(mode), 0.0))
            .thenComparing(Mode::name);
    return all.select(list.stream().sorted(rank).mapToInt(list::indexOf).toArray());
  }

  /** Splits a mix of modes, given by their exact names, into classes. */
  synchronized List<Feed> feed(Map<String, Complex> amplitudes) {
    List<Feed> feeds = new ArrayList<>();
    for (Parity parity : classes()) {
      Map<String, Complex> own = new LinkedHashMap<>(amplitudes);
      own.keySet().retainAll(modes.exact(parity, 1).list().stream().map(Mode::name).toList());
      if (!own.isEmpty()) {
        Map<String, Double> weights =
            own.keySet().stream().collect(Collectors.toMap(name -> name, name -> 1.0));
        Branch branch =
            branches.computeIfAbsent(parity, p -> new Branch(this, p, weights, !route.isPlain()));
        feeds.add(
            new Feed(
                branch,
                own,
                List.of(),
                own.values().stream().mapToDouble(a -> a.abs() * a.abs()).sum()));
      }
    }
    return feeds;
  }

  /**
   * Splits a wave, given by its transverse E, into classes and each into its modes and the rest.
   */
  synchronized List<Feed> feed(Function<Point, Vector> electric) {
    double total = power(electric);
    List<Feed> feeds = new ArrayList<>();
    for (Parity parity : classes()) {
      List<Vector> values = sampled(parity, electric);
      double power = entrance(parity).power(values);
      if (!(power > NEGLIGIBLE * total)) {
        continue;
      }
      Modes guided = modes.exact(parity, 1);
      Vector amplitudes = entrance(parity).amplitudes(values);
      Map<String, Complex> named = new LinkedHashMap<>();
      Map<String, Double> weights = new HashMap<>();
      for (int m = 0; m < amplitudes.size(); m++) {
        named.put(guided.list().get(m).name(), amplitudes.get(m));
        weights.put(guided.list().get(m).name(), amplitudes.get(m).abs() / Math.sqrt(total));
      }
      Map<Point, Vector> known = new ConcurrentHashMap<>();
      Function<Point, Vector> rest =
          p -> {
            Vector e = parity.projected(electric, p);
            e.add(new Complex(-1), guided.forward().at(p).times(amplitudes));
            return e;
          };
      List<Coefficient> unguided =
          IntStream.range(0, 2)
              .mapToObj(
                  c -> Coefficient.transverse(p -> known.computeIfAbsent(p.atZ(0), rest).get(c)))
              .toList();
      feeds.add(
          new Feed(
              branches.computeIfAbsent(parity, p -> new Branch(this, p, weights, true)),
              named,
              unguided,
              power));
    }
    return feeds;
  }

  /** The power of the wave with this transverse E. */
  synchronized double power(Function<Point, Vector> electric) {
    return classes().stream()
        .mapToDouble(parity -> entrance(parity).power(sampled(parity, electric)))
        .sum();
  }

  private List<Vector> sampled(Parity parity, Function<Point, Vector> electric) {
    return entrance(parity).points.stream()
        .map(
            p -> {
              Vector wave = parity.projected(electric, p);
              wave.set(3, wave.get(1).multiply(-admittance));
              wave.set(4, wave.get(0).multiply(admittance));
              return wave;
            })
        .toList();
  }

  private Plane entrance(Parity parity) {
    OpenSection section = modes.section;
    return entrances.computeIfAbsent(
        parity,
        p ->
            new Plane(
                section.part(modes.finest, p),
                GAUSS,
                section.copies(p),
                modes.exact(p, 1).forward()));
  }

  private static String pair(Mode mode) {
    return mode.name().replaceAll("[ab]$", "");
  }

  private static void checkSymmetry(Route.Placed placed, Mesh whole) {
    Span span = placed.span();
    Coefficient eps = span.eps();
    if (eps != null && span.symmetry() != Symmetry.NONE) {
      Symmetry found = Symmetry.of(eps, whole, placed.start(), placed.start() + span.length(), 3);
      if (found.and(span.symmetry()) != span.symmetry()) {
        throw new BadInputException(
            "the permittivity from z = "
                + placed.start()
                + " is declared as "
                + span.symmetry()
                + ", but keeps only "
                + found);
      }
    }
  }
}
