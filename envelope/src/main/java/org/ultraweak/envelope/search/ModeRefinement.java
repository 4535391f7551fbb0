package org.ultraweak.envelope.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.ModeSolver;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.section.ClassProblem;
import org.ultraweak.envelope.section.IndexProfile;

/**
 * Refines chosen modes, each with a complex shift at its own n_eff. The modes of an absorber hardly
 * converge, so they must stay out of the refinement.
 *
 * @param tolerance of n_eff, or 0 to choose it for each mode
 */
record ModeRefinement(IndexProfile profile, double omega, double curvature, double tolerance) {
  /** Unless a tolerance is given, a lossy mode needs n_eff only to this share of Im n_eff. */
  private static final double OF_LOSS = 1e-3;

  private static final double LOOSEST = 1e-6;

  /** Complex factors take twice the memory of real ones. */
  private static final int BUDGET = 50_000;

  /** The modes of a class near an n_eff, on the first mesh. */
  record Survey(ClassProblem problem, double index, AbsorberDepth depth, Spectrum found) {}

  /**
   * A mode of a survey.
   *
   * @param sure false if it hardly resembles the mode that was looked for
   */
  record Choice(Survey survey, int number, String name, boolean sure) {
    Complex index(double omega) {
      return survey.found.modes().list().get(number).wavenumber().divide(omega);
    }
  }

  /** The search on the first mesh of a refinement, which is fine enough to hold its modes. */
  static ModeSearch unrefined(ModeSearch search) {
    return search.withTolerance(ModeSearch.LEAST_TOLERANCE).withBudget(0);
  }

  /**
   * The refined modes in the order of the choices.
   *
   * @param wanted how many were asked for
   * @param confined whether they were chosen for their confinement
   */
  FoundModes of(List<Choice> chosen, int wanted, boolean confined) {
    Map<String, Integer> uses = new HashMap<>();
    List<Choice> choices = new ArrayList<>();
    for (Choice c : chosen) {
      int use = uses.merge(c.name, 1, Integer::sum);
      choices.add(new Choice(c.survey, c.number, use == 1 ? c.name : c.name + "-" + use, c.sure));
    }
    List<ClassModes> classes = groups(choices).stream().map(this::refined).toList();
    Modes merged = ModeLists.merged(classes.stream().map(c -> c.spectrum().modes()).toList());
    Modes all = merged.select(choices.stream().mapToInt(c -> exactly(merged, c.name)).toArray());
    double error = classes.stream().mapToDouble(c -> c.spectrum().error()).max().orElse(0);
    return new FoundModes(
        classes,
        all,
        doubts(choices, all, wanted, confined, error),
        profile.absorber().exists() ? 0 : LeadingModes.wallError(profile, omega, all, allowed(0)));
  }

  private static int exactly(Modes modes, String name) {
    return modes.list().stream().map(Mode::name).toList().indexOf(name);
  }

  /** Modes share a shift if they lie far nearer to each other than to any that is not chosen. */
  private List<List<Choice>> groups(List<Choice> choices) {
    List<List<Choice>> groups = new ArrayList<>();
    for (Choice choice : choices) {
      List<Choice> own =
          groups.stream()
              .filter(group -> group.getFirst().survey.equals(choice.survey))
              .filter(group -> {
                List<Choice> both = new ArrayList<>(group);
                both.add(choice);
                return spread(both) < 0.3 * gap(both);
              })
              .findFirst()
              .orElseGet(ArrayList::new);
      if (own.isEmpty()) {
        groups.add(own);
      }
      own.add(choice);
    }
    return groups;
  }

  private Complex mean(List<Choice> group) {
    return group.stream()
        .map(c -> c.index(omega))
        .reduce(Complex.ZERO, Complex::add)
        .divide(group.size());
  }

  private double spread(List<Choice> group) {
    Complex mean = mean(group);
    return group.stream().mapToDouble(c -> c.index(omega).subtract(mean).abs()).max().orElse(0);
  }

  /** From their mean to the nearest other mode of the survey. */
  private double gap(List<Choice> group) {
    List<Mode> all = group.getFirst().survey.found.modes().list();
    Complex mean = mean(group);
    return IntStream.range(0, all.size())
        .filter(m -> group.stream().noneMatch(c -> c.number == m))
        .mapToDouble(m -> all.get(m).wavenumber().divide(omega).subtract(mean).abs())
        .min()
        .orElse(1e-3);
  }

  /** The tolerance for a mode with this −Im n_eff. */
  private double allowed(double loss) {
    return tolerance > 0
        ? tolerance
        : Math.max(profile.tolerance(), Math.min(LOOSEST, OF_LOSS * loss));
  }

  private ClassModes refined(List<Choice> group) {
    double loss = group.stream().mapToDouble(c -> -c.index(omega).getImaginary()).min().orElse(0);
    return ClassModes.measured(profile, omega, allowed(loss), error -> refined(group, error));
  }

  private ClassModes refined(List<Choice> group, double allowed) {
    Survey survey = group.getFirst().survey;
    Complex mean = mean(group);
    ModeSearch search =
        profile
            .guided(omega, allowed)
            .withCladding(survey.index)
            .withBudget(BUDGET)
            .near(mean.getReal(), group.size());
    // A shift exactly at one eigenvalue would hide the others of the group.
    Complex centre = mean.add(0.01 * gap(group) + 1e-10);
    ClassProblem problem = survey.problem;
    double depth = survey.depth.depth();
    Spectrum found =
        problem.unfolded(
            ModeSolver.near(
                problem.equations(omega, ClassModes.material(profile, depth, curvature)),
                survey.found.mesh(),
                search,
                centre,
                problem.names()));
    return new ClassModes(
        problem,
        ModeLists.replaced(found, named(found.modes(), group)),
        group.size(),
        centre,
        depth,
        curvature);
  }

  /** Gives each choice's name to the refined mode nearest to it. */
  private Modes named(Modes found, List<Choice> group) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, found.list().size()).boxed().toList());
    List<Mode> list = new ArrayList<>();
    int[] numbers = new int[group.size()];
    for (Choice choice : group) {
      Complex k = choice.index(omega).multiply(omega);
      Integer nearest =
          left.stream()
              .min(
                  Comparator.comparingDouble(
                      m -> found.list().get(m).wavenumber().subtract(k).abs()))
              .orElseThrow();
      left.removeIf(nearest::equals);
      numbers[list.size()] = nearest;
      Complex own = found.list().get(nearest).wavenumber();
      list.add(new Mode(choice.name, own, own.getReal() > omega * profile.cladding(omega)));
    }
    Modes own = found.select(numbers);
    return new Modes(list, physical(own.forward()), physical(own.backward()));
  }

  /** In the coordinates of a bend, Ez and Hz carry the factor 1 + x/R. */
  private Waves physical(Waves waves) {
    double bend = curvature;
    return bend == 0
        ? waves
        : new Waves(
            waves.count(),
            p -> {
              Matrix factors = new Matrix(6, 6);
              for (int row = 0; row < 6; row++) {
                factors.add(row, row, row % 3 == 2 ? 1 / (1 + bend * p.x()) : 1, 0);
              }
              return Matrices.product(factors, waves.at(p));
            });
  }

  private List<Warning> doubts(
      List<Choice> choices, Modes modes, int wanted, boolean confined, double error) {
    List<Warning> doubts = new ArrayList<>();
    boolean absorbs = profile.absorber().exists();
    Predicate<Choice> leaks = c -> curvature != 0 || !mode(modes, c).propagating();
    if (choices.size() < wanted) {
      doubts.add(
          Warning.of(
              "few-modes",
              "only %d of the %d modes that were asked for were found",
              confined ? "give the n_eff to look near for others" : "look near another n_eff",
              choices.size(),
              wanted));
    }
    names(choices, c -> !c.sure)
        .ifPresent(names ->
            doubts.add(
                Warning.of(
                    "weak-confinement",
                    "%s is so weakly confined that it mixes with the modes of the cladding, and may be one of them",
                    "check its picture, or narrow the cladding inside the absorber",
                    names)));
    names(choices, c -> !absorbs && leaks.test(c))
        .ifPresent(names ->
            doubts.add(
                Warning.of(
                    "no-absorber",
                    "%s may radiate, but the outer wall returns the light, so that loss is left out",
                    "give the section an absorber",
                    names)));
    names(choices, c -> !c.survey.depth.enough())
        .ifPresent(names ->
            doubts.add(
                Warning.of(
                    "mode-loss",
                    "%s meets the absorber at so grazing an angle that a part returns, which falsifies its loss",
                    "widen the cladding",
                    names)));
    names(choices, c -> absorbs && leaks.test(c) && isUnsettled(c, mode(modes, c), error))
        .ifPresent(names ->
            doubts.add(
                Warning.of(
                    "mode-loss",
                    "the loss of %s lies below the error of n_eff, and is too small to tell",
                    "take it as negligible, or lower the tolerance",
                    names)));
    if (!absorbs) {
      LeadingModes.wallDoubt(profile, omega, modes, allowed(0)).ifPresent(doubts::add);
    }
    return doubts;
  }

  /** A small loss is often right long before Re n_eff is, which two meshes then show. */
  private boolean isUnsettled(Choice choice, Mode mode, double error) {
    double loss = mode.wavenumber().getImaginary() / omega;
    return Math.abs(loss) < 3 * error
        && !(Math.abs(choice.index(omega).getImaginary() - loss) < 0.1 * Math.abs(loss));
  }

  private static Mode mode(Modes modes, Choice choice) {
    return modes.list().get(exactly(modes, choice.name));
  }

  /** Those of the doubtful choices, if there are any. */
  private static Optional<String> names(List<Choice> choices, Predicate<Choice> doubtful) {
    return choices.stream().filter(doubtful).map(Choice::name).reduce((a, b) -> a + " and " + b);
  }
}
