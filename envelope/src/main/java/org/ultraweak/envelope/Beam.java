package org.ultraweak.envelope;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.core.solve.Values;

/**
 * The light in an open guide. Fields and phases are physical ones, read from the DPG solution.
 * Modes that the layers do not resolve are left out of every answer.
 */
public final class Beam {
  /**
   * The light that crosses a plane.
   *
   * @param amplitudes of the local guided modes; the square of one is that mode's power
   * @param power of all light, guided or not
   */
  public record Crossing(double z, Map<String, Complex> amplitudes, double power) {
    /** The power in a mode. */
    public double power(String mode) {
      return Math.pow(amplitudes.getOrDefault(mode, Complex.NaN).abs(), 2);
    }
  }

  /**
   * How one class of fields was solved in one fibre.
   *
   * @param modes those that enter it
   * @param carriers the envelope's k in each span; in a taper, at its middle
   */
  public record Part(
      List<String> modes, Symmetry symmetry, List<Double> carriers, GuideSolution solution) {}

  private final Propagation propagation;
  private final Solver solver;

  /** For each fibre. */
  private final List<List<Strand>> strands;

  Beam(Propagation propagation, Solver solver, List<List<Strand>> strands) {
    this.propagation = propagation;
    this.solver = solver;
    this.strands = strands;
  }

  /** E and H at a point, which read fastest plane by plane. They are zero outside the section. */
  public Values at(Point point) {
    return new Values(point, sum(strands.get(leg(point.z())), point));
  }

  /** The power per area along z, ½ Re (E × H̄)·e_z. */
  public double irradiance(Point point) {
    return Plane.irradiance(at(point).components());
  }

  /** The modes' amplitudes and the power at z. */
  public Crossing across(double z) {
    Map<String, Complex> amplitudes = new HashMap<>();
    double power = 0;
    for (Strand strand : strands.get(leg(z))) {
      power += strand.read(z, amplitudes);
    }
    return new Crossing(z, ordered(leg(z), z, amplitudes), power);
  }

  /** The power that was launched. */
  public double incident() {
    return strands.get(0).stream().mapToDouble(strand -> strand.feed.power()).sum();
  }

  /** The amplitudes that leave by the outlet. */
  public Map<String, Complex> transmitted() {
    int last = strands.size() - 1;
    Map<String, Complex> amplitudes = new HashMap<>();
    strands.get(last).forEach(strand -> amplitudes.putAll(strand.transmitted()));
    return ordered(last, propagation.length(), amplitudes);
  }

  /**
   * The amplitudes that leave by the inlet. An envelope resolves none, and a splice passes none.
   */
  public Map<String, Complex> reflected() {
    Map<String, Complex> amplitudes = new TreeMap<>();
    if (strands.size() == 1) {
      strands.get(0).forEach(strand -> amplitudes.putAll(strand.reflected()));
    }
    return amplitudes;
  }

  /** The S-parameters of the launched modes, under names such as "2:HE12a,1:HE11a". */
  public Map<String, Complex> scattering() {
    Map<String, Complex> s = new LinkedHashMap<>();
    for (String mode : propagation.launched.keySet()) {
      Complex amplitude = propagation.launched.getOrDefault(mode, Complex.ZERO);
      Beam alone =
          propagation.launched.size() == 1 && amplitude.equals(Complex.ONE) ? this : alone(mode);
      alone.reflected().forEach((name, value) -> s.put("1:" + name + ",1:" + mode, value));
      alone.transmitted().forEach((name, value) -> s.put("2:" + name + ",1:" + mode, value));
    }
    return s;
  }

  public List<Part> parts() {
    return strands.stream()
        .flatMap(List::stream)
        .map(
            strand ->
                new Part(
                    List.copyOf(strand.feed.guided().keySet()),
                    strand.leg.modes.section instanceof RoundSection
                        ? strand.leg.route.symmetry()
                        : Symmetry.NONE,
                    strand.feed.branch().layerings.stream().map(Layering::carrier).toList(),
                    strand.solution))
        .toList();
  }

  /** The relative L² error of E, where the truth is known: for modes in a uniform guide. */
  public OptionalDouble relativeError() {
    return strands.size() == 1
            && propagation.legs.get(0).route.isPlain()
            && !propagation.launched.isEmpty()
            && incident() > 0
        ? OptionalDouble.of(Doubts.error(strands.get(0)))
        : OptionalDouble.empty();
  }

  /** Why the result is doubtful and what to change; empty if it is not. */
  public List<String> warnings() {
    return Doubts.of(propagation.legs, strands);
  }

  static Vector sum(List<Strand> strands, Point point) {
    Vector sum = new Vector(6);
    strands.forEach(strand -> sum.add(Complex.ONE, strand.at(point)));
    return sum;
  }

  /** The beam of one launched mode, from the same factorisation. */
  private Beam alone(String mode) {
    List<Strand> first =
        strands.get(0).stream()
            .filter(strand -> strand.feed.guided().containsKey(mode))
            .map(
                s ->
                    new Strand(
                        s.leg,
                        new Leg.Feed(s.feed.branch(), Map.of(mode, Complex.ONE), List.of(), 1),
                        s.solution))
            .toList();
    return new Beam(propagation, solver, propagation.onward(first, solver));
  }

  /** By falling n_eff, and with a zero for each mode of a class that no light is in. */
  private Map<String, Complex> ordered(int number, double z, Map<String, Complex> amplitudes) {
    Leg leg = propagation.legs.get(number);
    double last = leg.route.scaleAt(leg.route.end);
    double scale = leg.route.scaleAt(z) == last ? last : 1;
    Set<String> lit = new HashSet<>();
    strands
        .get(number)
        .forEach(s -> s.feed.branch().modes(scale).list().forEach(mode -> lit.add(mode.name())));
    Map<String, Complex> ordered = new LinkedHashMap<>();
    for (Mode mode : leg.guided(scale).list()) {
      if (amplitudes.containsKey(mode.name()) || !lit.contains(mode.name())) {
        ordered.put(mode.name(), amplitudes.getOrDefault(mode.name(), Complex.ZERO));
      }
    }
    ordered.putAll(amplitudes);
    return ordered;
  }

  /** A splice's own plane belongs to the fibre before it. */
  private int leg(double z) {
    double length = propagation.length();
    if (!(z >= -1e-12 * length && z <= length * (1 + 1e-12))) {
      throw new BadInputException(
          "z = " + z + " lies outside the guide, whose length is " + length);
    }
    int leg = 0;
    while (leg + 1 < strands.size() && z > propagation.legs.get(leg).route.end) {
      leg++;
    }
    return leg;
  }
}
