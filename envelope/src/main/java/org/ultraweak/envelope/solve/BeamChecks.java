package org.ultraweak.envelope.solve;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.Diagnosis;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.envelope.carrier.SpanLayers;
import org.ultraweak.waveguide.plan.SectionChoices;

/** Why the light in a chain of fibres is doubtful, and what to change. */
public final class BeamChecks {
  private static final double DOUBTFUL_LOSS = 0.01;

  private BeamChecks() {}

  public static List<Warning> of(List<FibreField> fibres) {
    Set<Warning> warnings = new LinkedHashSet<>();
    for (FibreField light : fibres) {
      warnings.addAll(light.leg().modes.warnings());
      light.classes().forEach(field -> warnings.addAll(field.warnings()));
      Stream.of(
              balance(light),
              radiation(light),
              bragg(light),
              unusedChoice(light, fibres.size() > 1))
          .forEach(doubt -> doubt.ifPresent(warnings::add));
    }
    return List.copyOf(warnings);
  }

  private static Optional<Warning> unusedChoice(FibreField light, boolean spliced) {
    FibreModel leg = light.leg();
    Optional<String> fixed = leg.fixedForFullElements();
    if (!spliced) {
      return fixed
          .filter(_ -> light.classes().stream().anyMatch(field -> field.reduced().isPresent()))
          .map(SectionChoices::unused);
    }
    return fixed
        .or(() ->
            Optional.of("method.section").filter(_ -> leg.method.section() == SectionModel.FULL))
        .map(choice ->
            Warning.of(
                "unused-choice",
                "a guide with a splice is solved on reduced sections, so %s is not used as given",
                "remove it, and set method.tolerance if you need another accuracy",
                choice));
  }

  /** DPG is dissipative: what it does not resolve, it loses. */
  private static Optional<Warning> balance(FibreField light) {
    double lost =
        light.classes().stream().mapToDouble(f -> f.lost() * f.feed.power()).sum()
            / light.incident();
    double unguided = unguided(light);
    double z = light.leg().route.start();
    return new Diagnosis(light.incident(), (1 - lost) * light.incident(), lost, 0, 0)
        .diagnostics().stream()
            .findFirst()
            .map(warning ->
                lost < unguided + DOUBTFUL_LOSS / 2
                    ? Warning.of(
                        "unguided-light",
                        "%.1f%% of the power that enters at z = %.6g is not guided, and the mesh does not carry all of it",
                        "trust the guided modes, but not the light in the cladding",
                        100 * unguided,
                        z)
                    : z == 0
                        ? warning
                        : warning.at(String.format(Locale.ROOT, "from z = %.6g", z)));
  }

  /** Orders are chosen for the guided modes, but what a grating scatters acts back on them. */
  private static Optional<Warning> radiation(FibreField light) {
    FibreModel leg = light.leg();
    if (leg.method.across() > 0
        || light.classes().stream().allMatch(field -> field.reduced().isPresent())
        || leg.route.pieces().stream()
            .noneMatch(p -> Double.isFinite(p.pitch()) || p.piece().epsVaries())) {
      return Optional.empty();
    }
    Map<String, Complex> guided = new HashMap<>();
    double total = light.read(light.end(), guided);
    double scattered =
        (total - Excitation.power(guided)) / Math.max(total, light.incident()) - unguided(light);
    return scattered > DOUBTFUL_LOSS
        ? Optional.of(
            Warning.of(
                "scattered-light",
                "by z = %.6g, %.1f%% of the power is scattered into the cladding, which the order across was not chosen for, so the modes' powers may be off by as much",
                "raise that order until they settle",
                light.end(),
                100 * scattered))
        : Optional.empty();
  }

  /** The share of the entering power that is in no guided mode. */
  private static double unguided(FibreField light) {
    return 1
        - light.classes().stream().mapToDouble(f -> Excitation.power(f.feed.guided())).sum()
            / light.incident();
  }

  private static Optional<Warning> bragg(FibreField light) {
    FibreModel leg = light.leg();
    double shortest = SpanLayers.SHORT_PERIOD * Math.PI / (leg.omega * leg.admittance);
    return leg.route.pieces().stream().anyMatch(placed -> placed.pitch() < shortest)
            && light.classes().stream()
                .anyMatch(
                    field -> field.reduced().isEmpty() && !field.guide.full().resolvesBackward())
        ? Optional.of(
            new Warning(
                "backward-waves",
                "a period this short reflects, and an envelope does not resolve backward waves",
                "set the envelope to 0"))
        : Optional.empty();
  }
}
