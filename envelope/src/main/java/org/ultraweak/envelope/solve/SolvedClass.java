package org.ultraweak.envelope.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.ScatteringMatrix;

/**
 * One class of fields, solved through all fibres of a guide.
 *
 * @param fields the launched light in each fibre
 * @param launching gives the same for other modes at the inlet, without solving again
 * @param fromOutlet the S-parameters of the modes that were solved for from the outlet, by the
 *     entering channel and then by the leaving one
 * @param error gives the estimated largest error of an amplitude, per unit that enters
 * @param warnings those that belong to no one fibre
 */
record SolvedClass(
    List<ClassField> fields,
    Function<Excitation, List<ClassField>> launching,
    Map<String, Map<String, Complex>> fromOutlet,
    DoubleSupplier error,
    List<Warning> warnings) {
  /** In a guide of one fibre. */
  static SolvedClass of(ClassField field) {
    return new SolvedClass(
        List.of(field),
        light -> List.of(field.launching(light)),
        field
            .scattering()
            .map(s -> columns(s, field.guide.returning(field.entering())))
            .orElse(Map.of()),
        field::errorEstimate,
        List.of());
  }

  /** The columns of some channels, without those that the layers do not resolve. */
  static Map<String, Map<String, Complex>> columns(ScatteringMatrix s, List<String> entering) {
    Map<String, Map<String, Complex>> columns = new LinkedHashMap<>();
    for (String in : entering) {
      if (s.channels().stream().allMatch(out -> s.isResolved(out, in))) {
        columns.put(
            in, s.channels().stream().collect(Collectors.toMap(out -> out, out -> s.get(out, in))));
      }
    }
    return columns;
  }

  Excitation light() {
    return fields.getFirst().feed;
  }
}
