package org.ultraweak.benchmarks;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The groups of figures that can be asked for. Z is measured before any of them. */
enum Suite {
  TARGETS,
  LENGTH,
  VARYING,
  ELEMENT,
  BACKENDS,
  THREADS,
  SECTION,
  HELMHOLTZ,
  STEPS,
  TETRAHEDRA,
  MEDIUM,
  IMAGING,
  AMPLIFIER,
  MILLION,
  MEDIUM128;

  /** The last two take minutes and gigabytes, so only a full run has them unasked. */
  static List<Suite> standard(Effort effort) {
    return List.copyOf(EnumSet.range(TARGETS, effort.pick(IMAGING, AMPLIFIER, MEDIUM128)));
  }

  void run(
      Jmh jmh,
      BlasSpeed peak,
      BenchmarkReport report,
      Launcher launcher,
      Path cases,
      Path... miniapps) {
    Effort effort = jmh.effort();
    var guides = new GuideSuites(jmh, peak, report);
    var elements = new ElementSuites(jmh, peak, report);
    var scattering = new ScatteringSuites(jmh, report);
    switch (this) {
      case TARGETS -> new ProcessSuites(launcher, effort, peak, report).targets(cases);
      case LENGTH -> guides.length();
      case VARYING -> new VaryingSuite(effort, peak, report).run();
      case AMPLIFIER -> new ProcessSuites(launcher, effort, peak, report).amplifier(cases);
      case ELEMENT -> elements.stages();
      case BACKENDS -> elements.backends();
      case THREADS -> guides.threads();
      case SECTION -> guides.section();
      case HELMHOLTZ ->
          scattering.helmholtz("helmholtz", effort.pick(2, 14, 14), effort.pick(6, 44, 44));
      case MEDIUM ->
          scattering.medium("medium", effort.pick(List.of(16), List.of(32, 64), List.of(32, 64)));
      case STEPS -> new RepeatedSolves(effort).run(report);
      case TETRAHEDRA -> new TetrahedraSuite(effort, peak, report, List.of(miniapps)).run();
      case IMAGING -> scattering.imaging();
      case MILLION -> scattering.helmholtz("million", 44, 139);
      case MEDIUM128 -> scattering.medium("medium128", List.of(128));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
