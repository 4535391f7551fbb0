package org.ultraweak.envelope.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.Modes;

/** The solved classes of a guide of one or more fibres. */
public final class SolvedFibres {
  private final List<FibreModel> legs;
  private final List<SolvedClass> classes;

  SolvedFibres(List<FibreModel> legs, List<SolvedClass> classes) {
    this.legs = legs;
    this.classes = classes;
  }

  /** The launched light in each fibre. */
  public List<FibreField> launched() {
    return byFibre(classes.stream().map(SolvedClass::fields).toList());
  }

  /** The light of one of the launched modes, with amplitude 1. */
  public List<FibreField> alone(String mode) {
    return byFibre(
        classes.stream()
            .filter(own -> own.light().guided().containsKey(mode))
            .map(own ->
                own.launching()
                    .apply(Excitation.of(own.light().guide(), Map.of(mode, Complex.ONE))))
            .toList());
  }

  /** The S-parameters of light that enters by the outlet, with zeros for the other classes. */
  public Map<String, Complex> fromOutlet() {
    List<String> channels =
        Stream.concat(
                legs.getFirst().guided(1).list().stream().map(mode -> "1:" + mode.name()),
                outletModes().list().stream().map(mode -> "2:" + mode.name()))
            .toList();
    Map<String, Complex> s = new LinkedHashMap<>();
    for (SolvedClass own : classes) {
      own.fromOutlet()
          .forEach((in, column) ->
              channels.forEach(
                  out -> s.put(out + "," + in, column.getOrDefault(out, Complex.ZERO))));
    }
    return s;
  }

  /** The guided modes at the outlet. */
  public Modes outletModes() {
    return legs.getLast().guided(legs.getLast().route.lastScale());
  }

  /** The estimated largest error of an amplitude per unit that enters, unless it is turned off. */
  public OptionalDouble errorEstimate() {
    return legs.getFirst().method.estimate()
        ? classes.stream().mapToDouble(own -> own.error().getAsDouble() + wallError(own)).max()
        : OptionalDouble.empty();
  }

  /** The doubts about the splices. */
  public List<Warning> warnings() {
    return classes.stream().flatMap(own -> own.warnings().stream()).distinct().toList();
  }

  /** A warning if the estimate is above what the caller accepts. */
  public Optional<Warning> doubt() {
    double accepted = legs.getFirst().acceptedError();
    double error = errorEstimate().orElse(0);
    boolean full = classes.stream().anyMatch(own -> own.fields().getFirst().reduced().isEmpty());
    return error <= accepted
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "large-error",
                "the estimated error is %.1e, which is above %.1e",
                full
                    ? "raise method.order or the layers, or set method.section to \"reduced\""
                    : "widen the cladding, or ask for a smaller method.tolerance",
                error,
                accepted));
  }

  /** The classes do not mix, so that is the error of the phases which the outer wall shifts. */
  private static double wallError(SolvedClass own) {
    return Math.min(2, own.fields().stream().mapToDouble(ClassField::wallPhase).sum());
  }

  private List<FibreField> byFibre(List<List<ClassField>> fields) {
    return IntStream.range(0, legs.size())
        .mapToObj(k -> new FibreField(legs.get(k), fields.stream().map(own -> own.get(k)).toList()))
        .toList();
  }
}
