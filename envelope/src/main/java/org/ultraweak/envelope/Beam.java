package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Values;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.solve.ClassField;
import org.ultraweak.envelope.solve.Doubts;
import org.ultraweak.envelope.solve.LegField;

/**
 * The light in an open guide. Fields and phases are physical ones, read from the DPG solution.
 * Modes that the layers do not resolve are left out of every answer.
 */
public final class Beam {
  /** How one class of fields was solved in one fibre. */
  public static final class Part {
    private final ClassField field;
    private final double start;

    private Part(ClassField field, double start) {
      this.field = field;
      this.start = start;
    }

    /** The z at which its fibre starts, from which the z of its {@link #solution} counts. */
    public double start() {
      return start;
    }

    /** The names of the modes that enter it. */
    public List<String> modes() {
      return field.entering();
    }

    /** 2 if it was solved on a quarter of a round fibre, 1 on a half, and otherwise 0. */
    public int mirrorPlanes() {
      return field.symmetry().planes();
    }

    /** The envelope's k in each span; in a taper, at its middle. */
    public List<Double> carriers() {
      return field.carriers();
    }

    /** On the solved part of the section, with z from the start of its fibre. */
    public GuideSolution solution() {
      return field.solution();
    }
  }

  private final List<LegField> fibres;
  private final Map<String, Complex> launched;

  /** The light of each launched mode by itself, kept because following a splice takes a solve. */
  private final Map<String, Beam> byMode = new ConcurrentHashMap<>();

  /** Follows other light in the first fibre through the splices. */
  private final Function<LegField, List<LegField>> onward;

  Beam(
      List<LegField> fibres,
      Map<String, Complex> launched,
      Function<LegField, List<LegField>> onward) {
    this.fibres = fibres;
    this.launched = launched;
    this.onward = onward;
  }

  /** E and H at a point, which read fastest plane by plane. They are zero outside the section. */
  public Values at(Point point) {
    return new Values(point, fibreAt(point.z()).at(point));
  }

  /** The power per area along z, ½ Re (E × H̄)·e_z. */
  public double irradiance(Point point) {
    return Overlaps.irradiance(at(point).components());
  }

  /** The modes' amplitudes and the power at z. */
  public Crossing across(double z) {
    return new Crossing(fibreAt(z), z);
  }

  /** The power that was launched. */
  public double incident() {
    return fibres.get(0).incident();
  }

  /** The amplitudes that leave by the outlet. */
  public Map<String, Complex> transmitted() {
    return last().transmitted();
  }

  /**
   * The amplitudes that leave by the inlet. An envelope resolves none, and a splice passes none.
   */
  public Map<String, Complex> reflected() {
    return fibres.size() == 1 ? last().reflected() : Map.of();
  }

  /** The S-parameters of the launched modes, under names such as "2:HE12a,1:HE11a". */
  public Map<String, Complex> scattering() {
    Map<String, Complex> s = new LinkedHashMap<>();
    launched.forEach(
        (mode, amplitude) -> {
          Beam alone = alone(mode);
          Complex unit = isSingleMode() ? amplitude : Complex.ONE;
          alone.reflected().forEach((name, a) -> s.put("1:" + name + ",1:" + mode, a.divide(unit)));
          alone
              .transmitted()
              .forEach((name, a) -> s.put("2:" + name + ",1:" + mode, a.divide(unit)));
        });
    return s;
  }

  /** The classes of fields that light is in, fibre by fibre. */
  public List<Part> parts() {
    return fibres.stream()
        .flatMap(fibre -> fibre.classes().stream().map(field -> new Part(field, fibre.start())))
        .toList();
  }

  /** The relative L² error of E, where the truth is known: for modes in a uniform guide. */
  public OptionalDouble relativeError() {
    return fibres.size() == 1 ? last().relativeError() : OptionalDouble.empty();
  }

  /**
   * Why the result is doubtful and what to change; empty if it is not. Each of several launched
   * modes is also judged alone, since {@link #scattering} gives its response however weak it is.
   */
  public List<Warning> diagnostics() {
    List<Warning> whole = Doubts.of(fibres);
    List<Warning> all = new ArrayList<>(whole);
    if (!isSingleMode()) {
      for (String mode : launched.keySet()) {
        Doubts.of(alone(mode).fibres).stream()
            .filter(warning -> !whole.contains(warning))
            .forEach(warning -> all.add(warning.at(mode + " alone")));
      }
    }
    return List.copyOf(all);
  }

  /** The texts of {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }

  private boolean isSingleMode() {
    return launched.size() == 1 && incident() > 0;
  }

  /** The light of one launched mode: this beam if there is no other, or else at amplitude 1. */
  private Beam alone(String mode) {
    return isSingleMode()
        ? this
        : byMode.computeIfAbsent(
            mode, m -> new Beam(onward.apply(fibres.get(0).alone(m)), Map.of(), onward));
  }

  private LegField last() {
    return fibres.get(fibres.size() - 1);
  }

  /** A splice's own plane belongs to the fibre before it. */
  private LegField fibreAt(double z) {
    double length = last().end();
    if (!(z >= -1e-12 * length && z <= length * (1 + 1e-12))) {
      throw new BadInputException(
          "z = " + z + " lies outside the guide, whose length is " + length);
    }
    return fibres.stream().filter(fibre -> z <= fibre.end()).findFirst().orElse(last());
  }
}
