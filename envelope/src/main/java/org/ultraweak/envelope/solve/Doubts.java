package org.ultraweak.envelope.solve;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;

/** Why the light in a chain of fibres is doubtful, and what to change. */
public final class Doubts {
  private static final double DOUBTFUL_LOSS = 0.01;
  private static final double DOUBTFUL_REFLECTION = 1e-3;

  /** A period of fewer half wavelengths than this sends light back. */
  private static final double SHORT_PERIOD = 10;

  private Doubts() {}

  public static List<Warning> of(List<LegField> fibres) {
    Set<Warning> warnings = new LinkedHashSet<>();
    Leg before = fibres.get(0).leg();
    for (LegField light : fibres) {
      warnings.addAll(light.leg().modes.warnings());
      light.classes().forEach(field -> warnings.addAll(field.guide.warnings));
      Stream.of(balance(light), radiation(light), splice(before, light.leg()), bragg(light))
          .forEach(doubt -> doubt.ifPresent(warnings::add));
      before = light.leg();
    }
    return List.copyOf(warnings);
  }

  /** DPG is dissipative: what it does not resolve, it loses. */
  private static Optional<Warning> balance(LegField light) {
    double lost =
        light.classes().stream().mapToDouble(f -> f.lost() * f.feed.power()).sum()
            / light.incident();
    double unguided = unguided(light);
    if (!(lost > DOUBTFUL_LOSS)) {
      return Optional.empty();
    }
    double z = light.leg().route.start();
    return Optional.of(
        lost < unguided + DOUBTFUL_LOSS / 2
            ? Warning.of(
                "unguided-light",
                "%.1f%% of the power that enters at z = %.6g is not guided, and the mesh does not carry all of it",
                "trust the guided modes, but not the light in the cladding",
                100 * unguided,
                z)
            : Warning.of(
                "power-balance",
                "the power balance from z = %.6g is off by %.1f%%, so some light is not resolved",
                "raise the order or the number of layers",
                z,
                100 * lost));
  }

  /** Orders are chosen for the guided modes, but what a grating scatters acts back on them. */
  private static Optional<Warning> radiation(LegField light) {
    Leg leg = light.leg();
    if (leg.method.across() > 0
        || leg.route.pieces().stream()
            .noneMatch(p -> Double.isFinite(p.pitch()) || p.piece().epsVaries())) {
      return Optional.empty();
    }
    Map<String, Complex> guided = new HashMap<>();
    double total = light.read(light.end(), guided);
    double scattered =
        (total - Feed.power(guided)) / Math.max(total, light.incident()) - unguided(light);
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
  private static double unguided(LegField light) {
    return 1
        - light.classes().stream().mapToDouble(f -> Feed.power(f.feed.guided())).sum()
            / light.incident();
  }

  private static Optional<Warning> splice(Leg before, Leg after) {
    double reflection =
        Math.pow(
            (before.admittance - after.admittance) / (before.admittance + after.admittance), 2);
    return reflection > DOUBTFUL_REFLECTION
        ? Optional.of(
            Warning.of(
                "splice-reflection",
                "the splice at z = %.6g reflects about %.1f%% of the power, and that light is not followed",
                "",
                after.route.start(),
                100 * reflection))
        : Optional.empty();
  }

  private static Optional<Warning> bragg(LegField light) {
    Leg leg = light.leg();
    double shortest = SHORT_PERIOD * Math.PI / (leg.omega * leg.admittance);
    return leg.route.pieces().stream().anyMatch(placed -> placed.pitch() < shortest)
            && light.classes().stream().anyMatch(field -> !field.guide.resolvesBackward())
        ? Optional.of(
            new Warning(
                "backward-waves",
                "a period this short reflects, and an envelope does not resolve backward waves",
                "set the envelope to 0"))
        : Optional.empty();
  }
}
