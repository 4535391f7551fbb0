package org.ultraweak.envelope.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.search.ModeRefinement.Choice;
import org.ultraweak.envelope.search.ModeRefinement.Survey;
import org.ultraweak.envelope.section.Absorber;
import org.ultraweak.envelope.section.ClassProblem;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.maxwell.Material;

/**
 * Picks leaky and bent modes from among those of the cladding and the absorber, which crowd around
 * them. That is done on the first mesh, and {@link ModeRefinement} then refines the chosen alone.
 */
public final class ConfinedModes {
  /** A mode with more of its |E|² than this in the absorber is the absorber's own. */
  private static final double ABSORBED = 0.3;

  /** A mode that shares this much with an estimate is surely its counterpart. */
  private static final double ALIKE = 0.4;

  /** The modes of each class that a survey takes beyond those wanted, in turn. */
  private static final int[] SPARE = {1, 6, 24};

  /** A mode of a straight guide that does not leak, which stands for one that is wanted. */
  private record Estimate(ClassProblem problem, Modes modes, int number, double index) {}

  private final IndexProfile profile;
  private final double omega;
  private final double curvature;
  private final List<ClassProblem> problems;
  private final ModeRefinement refinement;
  private final double deepest;

  /**
   * Solves nothing yet.
   *
   * @param curvature 1/R of a bend towards −x, or 0
   * @param tolerance of n_eff, or 0 to choose it for each mode
   */
  public ConfinedModes(IndexProfile profile, double omega, double curvature, double tolerance) {
    this.profile = profile;
    this.omega = omega;
    this.curvature = curvature;
    Outline outline =
        Outline.of(
            Mesh.of(profile.cells(omega).restricted(p -> !profile.absorber().contains(p)), 1));
    double reach = Math.max(-outline.start(0), outline.start(0) + outline.extent(0));
    if (Math.abs(curvature) * reach >= 1) {
      throw new BadInputException(
          List.of("search", "bend"),
          "the centre of the bend lies within the section; give a radius above " + (float) reach);
    }
    problems =
        profile.problems(
            omega,
            curvature == 0 ? Symmetry.QUARTER : Symmetry.HALF,
            tolerance > 0 ? tolerance : profile.tolerance());
    refinement = new ModeRefinement(profile, omega, curvature, tolerance);
    deepest = 8 * outline.diameter();
  }

  /** The modes nearest to an n_eff, the nearest first, without those of the absorber. */
  public FoundModes near(double index, int count) {
    List<Choice> all = new ArrayList<>();
    for (int spare : SPARE) {
      all.clear();
      for (ClassProblem problem : problems) {
        Survey survey = survey(problem, index, count + spare);
        ModeSamples samples = new ModeSamples(survey.found().mesh());
        Modes modes = survey.found().modes();
        Matrix fields = samples.of(modes.forward());
        IntStream.range(0, fields.columns())
            .filter(m -> samples.share(fields.column(m), profile.absorber()) < ABSORBED)
            .forEach(m -> all.add(new Choice(survey, m, modes.list().get(m).name(), true)));
      }
      if (all.size() >= count) {
        break;
      }
    }
    if (all.isEmpty()) {
      throw new BadInputException(
          List.of("search", "near"),
          "only modes of the absorber lie near this n_eff; give another, or leave it out to get the best confined modes");
    }
    all.sort(Comparator.comparingDouble(c -> c.index(omega).subtract(index).abs()));
    return refinement.of(all.subList(0, Math.min(count, all.size())), count, false);
  }

  /** The guided modes of the straight guide and then the leaky ones, as they are in this one. */
  public FoundModes best(int count) {
    List<Estimate> estimates = estimates(count, true);
    if (estimates.isEmpty()) {
      throw new BadInputException(
          List.of("search"),
          "the section confines no mode; check the indices and the wavelength, or give the n_eff to look near");
    }
    return matched(estimates, count);
  }

  /** The best confined modes of a section that guides none, if it holds light at all. */
  Optional<FoundModes> enclosed(int count) {
    List<Estimate> estimates = estimates(count, false);
    return estimates.isEmpty() ? Optional.empty() : Optional.of(matched(estimates, 0));
  }

  private FoundModes matched(List<Estimate> estimates, int wanted) {
    List<Choice> choices = new ArrayList<>();
    for (Estimate estimate : estimates) {
      long close =
          estimates.stream()
              .filter(e -> e.problem.equals(estimate.problem) && isClose(e.index, estimate.index))
              .count();
      // A survey for an earlier estimate often holds this one's mode too.
      Optional<Choice> best =
          choices.stream()
              .map(Choice::survey)
              .distinct()
              .filter(
                  s -> s.problem().equals(estimate.problem) && isClose(s.index(), estimate.index))
              .flatMap(s -> counterpart(estimate, s, choices).stream())
              .filter(Choice::sure)
              .findFirst();
      for (int k = 0; k < SPARE.length && best.filter(Choice::sure).isEmpty(); k++) {
        Survey survey = survey(estimate.problem, estimate.index, (int) close + SPARE[k]);
        best = counterpart(estimate, survey, choices);
      }
      best.ifPresent(choices::add);
    }
    return refinement.of(choices, wanted, true);
  }

  /** Whether two n_eff are alike, beside their distance from the cladding's. */
  private boolean isClose(double a, double b) {
    return Math.abs(a - b) < 0.02 * Math.abs(a - profile.cladding(omega));
  }

  /** The mode of a survey that is most like an estimate, and is not chosen yet. */
  private Optional<Choice> counterpart(Estimate estimate, Survey survey, List<Choice> chosen) {
    ModeSamples samples = new ModeSamples(survey.found().mesh());
    Vector own = samples.of(estimate.modes.forward().select(estimate.number)).column(0);
    Matrix fields = samples.of(survey.found().modes().forward());
    String name = estimate.modes.list().get(estimate.number).name();
    Set<Integer> taken = new HashSet<>();
    for (Choice other : chosen) {
      if (other.survey().equals(survey)) {
        taken.add(other.number());
      } else if (other.survey().problem().equals(survey.problem())) {
        Vector field =
            samples.of(other.survey().found().modes().forward().select(other.number())).column(0);
        IntStream.range(0, fields.columns())
            .filter(m -> ModeSamples.overlap(field, fields.column(m)) > 0.9)
            .forEach(taken::add);
      }
    }
    return IntStream.range(0, fields.columns())
        .filter(m -> !taken.contains(m))
        .boxed()
        .max(Comparator.comparingDouble(m -> ModeSamples.overlap(own, fields.column(m))))
        .map(m -> new Choice(survey, m, name, ModeSamples.overlap(own, fields.column(m)) > ALIKE));
  }

  private List<Estimate> estimates(int count, boolean mayBeGuided) {
    List<Estimate> guided = new ArrayList<>();
    Material plain = Absorber.none().around(profile.permittivity(profile.eps()), 0, 0);
    for (ClassProblem problem : mayBeGuided ? problems : List.<ClassProblem>of()) {
      ModeSearch search = ModeRefinement.unrefined(profile.guided(omega, 0));
      Modes modes = problem.modes(omega, plain, search).modes();
      IntStream.of(modes.propagating()).forEach(m -> guided.add(estimate(problem, modes, m)));
    }
    List<Estimate> all = new ArrayList<>(guided);
    for (ClassProblem problem : guided.size() < count ? problems : List.<ClassProblem>of()) {
      int known = (int) guided.stream().filter(e -> e.problem.equals(problem)).count();
      all.addAll(leaky(problem, plain, known, count - guided.size()));
    }
    all.sort(Comparator.comparingDouble(e -> -e.index));
    return all.subList(0, Math.min(count, all.size()));
  }

  /** The leading modes of the inner cells, after so many that the whole section guides. */
  private List<Estimate> leaky(ClassProblem problem, Material plain, int known, int count) {
    Optional<InnerCells> inner = InnerCells.of(profile, problem.cells());
    if (inner.isEmpty()) {
      return List.of();
    }
    // No index counts as guiding, so the search returns just so many modes from the top.
    double lowest = inner.get().lowest();
    double top = Math.hypot(lowest, profile.contrast(omega) / omega);
    ModeSearch search =
        ModeSearch.standard().withCladding(top).withMore(known + count).withAccurate(0);
    Modes modes =
        problem
            .on(inner.get().section())
            .modes(omega, plain, ModeRefinement.unrefined(search))
            .modes();
    // Below the lowest index nothing reflects totally, so only an absorber tells what stays.
    double least = profile.absorber().exists() && known == 0 && isHollow(inner.get()) ? 0 : lowest;
    return IntStream.range(known, modes.list().size())
        .mapToObj(m -> estimate(problem, modes, m))
        .filter(e -> e.index > least && e.index < profile.cladding(omega))
        .toList();
  }

  /** Whether all of it has the lowest index, as the bore of a capillary has. */
  private boolean isHollow(InnerCells inner) {
    Mesh mesh = Mesh.of(inner.section(), 1);
    return mesh.elements().stream()
        .allMatch(e -> profile.index().at(mesh.centre(e)).getReal() < inner.lowest() + 1e-9);
  }

  private Estimate estimate(ClassProblem problem, Modes modes, int number) {
    return new Estimate(
        problem, modes, number, modes.list().get(number).wavenumber().getReal() / omega);
  }

  private Survey survey(ClassProblem problem, double index, int count) {
    AbsorberDepth depth =
        AbsorberDepth.of(
            profile.absorber(), omega, index, profile.outerIndices(omega), curvature, deepest);
    // The first mesh resolves all that oscillates at this n_eff. A shift exactly at an estimate
    // could be an eigenvalue, which would hide the others.
    ModeSearch search = profile.guided(omega, 0).withCladding(index).near(index + 1e-7, count);
    Spectrum found =
        problem.modes(
            omega,
            ClassModes.material(profile, depth.depth(), curvature),
            ModeRefinement.unrefined(search));
    return new Survey(problem, index, depth, found);
  }
}
