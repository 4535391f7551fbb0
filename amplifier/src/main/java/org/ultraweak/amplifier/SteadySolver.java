package org.ultraweak.amplifier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;

/** Finds the steady state of a model, and the elements that it needs. */
final class SteadySolver {
  private static final int HIGHEST_LEVEL = 4;

  /** The tolerance of the iteration in an element, relative to that of the result. */
  private static final double ITERATION = 1e-5;

  /** The levels by which the elements are refined when their iteration fails, and how often. */
  private static final int RESCUE = 3;

  private static final int MOST_RESCUES = 2;

  private final AmplifierModel model;
  private final Map<Integer, ActiveSection> sections = new HashMap<>();

  /** For each frame, how many of the leading waves have their beats resolved. */
  private final int[] resolved;

  private int rescues;
  private int passes;

  /** A march and where it ended. */
  record Solved(March march, March.Shot shot) {
    Pass pass() {
      return shot.pass();
    }
  }

  SteadySolver(AmplifierModel model) {
    this(model, model.entering);
  }

  /** With the beats of so many leading waves resolved at least. */
  SteadySolver(AmplifierModel model, int waves) {
    this.model = model;
    resolved = new int[model.fibre.frames().size()];
    Arrays.fill(resolved, waves);
  }

  /** Refines the elements and the section's rule until the powers settle. */
  SteadyState refined() {
    Amplifier amplifier = model.amplifier;
    Solved last = solve(amplifier.pump, 0, null);
    for (int level = 1; ; level++) {
      Solved next = solve(amplifier.pump, level, last.shot.root());
      double change = distance(last.pass(), next.pass());
      if (change <= amplifier.tolerance || level == HIGHEST_LEVEL) {
        List<Warning> warnings = warnings(next);
        if (change > amplifier.tolerance) {
          warnings.add(
              Warning.of(
                  "amplifier-unsettled",
                  "the powers still change by %.1e of the whole between the two finest meshes",
                  "ask for a larger tolerance, or lower the pump",
                  change));
        }
        return new SteadyState(
            next.march, next.pass(), change + Math.abs(next.shot.root().miss()), passes, warnings);
      }
      last = next;
    }
  }

  /**
   * Solves at one level. If light turns up in a guided wave whose beats are not resolved, as it
   * does at the start of a bend, it solves again with those resolved.
   */
  Solved solve(Pump pump, int level, Secant.@Nullable Root start) {
    ActiveSection section = sections.computeIfAbsent(level, model::section);
    Vector seed = model.fibre.launched(model.amplifier.seed);
    Secant.Root guess = start;
    while (true) {
      AxialMesh mesh = AxialMesh.of(model, pump, resolved, level + RESCUE * rescues);
      March march =
          new March(
              model, section, mesh, pump, ITERATION * Math.min(1e-3, model.amplifier.tolerance));
      try {
        March.Shot shot = march.shoot(seed, March.Heating.STEADY, guess, model.progress());
        passes += shot.root().values();
        if (!resolveMore(shot.pass())) {
          return new Solved(march, shot);
        }
        guess = shot.root();
      } catch (March.Diverged failure) {
        if (++rescues > MOST_RESCUES) {
          throw failure;
        }
      }
    }
  }

  /** The doubts about a solve. */
  List<Warning> warnings(Solved solved) {
    List<Warning> warnings = model.warnings();
    Secant.Root root = solved.shot.root();
    if (!root.found()) {
      warnings.add(
          Warning.of(
              "amplifier-unconverged",
              "after %d passes the backward pump still misses its power at the outlet by a factor of %.6g",
              "shorten the fibre, or raise the seed",
              root.values(),
              Math.exp(root.miss())));
    }
    double unguided = 0;
    for (int f = 0; f < resolved.length; f++) {
      double[] shares = solved.pass().shares().get(f);
      double[] detunings = model.fibre.frames().get(f).detunings();
      unguided =
          Math.max(
              unguided,
              IntStream.range(0, shares.length)
                  .filter(j -> detunings[j] < model.fibre.cutOff())
                  .mapToDouble(j -> shares[j])
                  .sum());
    }
    if (unguided > Math.max(3e-3, model.amplifier.tolerance)) {
      warnings.add(
          Warning.of(
              "unguided-light",
              "up to %.2g of the signal leaves the guided modes, and an amplifier does not let it radiate away",
              "make bends and tapers gentler, or lower the pump",
              unguided));
    }
    return warnings;
  }

  private boolean resolveMore(Pass pass) {
    int guided =
        Math.max(model.fibre.modes(true).list().size(), model.fibre.modes(false).list().size());
    boolean more = false;
    for (int f = 0; f < resolved.length; f++) {
      double[] detunings = model.fibre.frames().get(f).detunings();
      for (int j = resolved[f]; j < guided; j++) {
        if (pass.shares().get(f)[j] > model.amplifier.tolerance) {
          more |= detunings[resolved[f] - 1] - detunings[j] > model.amplifier.fibre.groupGap();
          resolved[f] = j + 1;
        }
      }
    }
    return more;
  }

  /** The largest change of a mode's power or of the pump that is left, relative to the whole. */
  double distance(Pass one, Pass other) {
    Vector first = model.fibre.leaving(one.leaving());
    Vector second = model.fibre.leaving(other.leaving());
    double modes =
        IntStream.range(0, first.size())
            .mapToDouble(
                m -> Math.abs(Math.pow(first.get(m).abs(), 2) - Math.pow(second.get(m).abs(), 2)))
            .max()
            .orElseThrow();
    return Math.max(
        modes / (second.normSquared() + Double.MIN_NORMAL),
        Math.abs(one.pumpLeft() - other.pumpLeft())
            / (model.amplifier.pump.power() + Double.MIN_NORMAL));
  }
}
