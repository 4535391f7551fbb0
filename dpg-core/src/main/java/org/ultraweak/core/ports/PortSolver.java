package org.ultraweak.core.ports;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Refined;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.assembly.InputChecks;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Term;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.ports.SectionWaves.Eigenpair;

/** Raises the orders of a section until the wavenumbers of a system's modes settle. */
public final class PortSolver {
  /** The most entries in the dense blocks of all elements together, which bounds the memory. */
  private static final double MOST_ENTRIES = 1.5e7;

  /** The most radians of a mode that a cell may span; a larger cell is halved. */
  private static final double MOST_PHASE = 16;

  private final FirstOrderSystem declared;
  private final Mesh section;
  private final Boundaries walls;
  private final ModeSearch search;
  private final Outline outline;
  private final SymmetricSystem system;
  private final BulkWaves bulk;
  private final Point inside;

  /** The wavenumber of the slowest plane wave or, if greater, 1 over the size of the section. */
  private final double scale;

  /**
   * The modes of both directions.
   *
   * @param spectrum has the wavenumbers of those towards +z
   * @param backward those towards −z, each with the k of e^{+ikz}
   */
  public record Found(Spectrum spectrum, List<Mode> backward) implements Serializable {}

  private record Step(SectionWaves waves, double error) {}

  /** Checks that the system has modes, and finds its flux of energy. */
  public PortSolver(FirstOrderSystem declared, Mesh section, Boundaries walls, ModeSearch search) {
    this.declared = declared;
    this.section = section;
    this.walls = walls;
    this.search = search;
    if (section.isLayered() || declared.dimension() != section.dimension() + 1) {
      throw new BadInputException(
          "modes need a cross-section with one dimension less than the system");
    }
    if (search.cladding() > 0 || search.target() > 0) {
      throw new BadInputException(
          "a general system has no refractive index, so its search can have no cladding and no target");
    }
    walls.check(section.boundaries());
    section.boundaries().forEach(name -> walls.on(name).check(declared));
    outline = Outline.of(section);
    List<Point> points = new ArrayList<>();
    Outline.integrate(
        section, section.dimension() == 1 ? 24 : 6, (point, weight) -> points.add(point));
    inside = points.get(points.size() / 2);
    system = SymmetricSystem.of(declared, points, outline.diameter());
    bulk =
        BulkWaves.of(
            points.stream()
                .limit(system.dependence() == Coefficient.Dependence.CONSTANT ? 1 : points.size())
                .map(system::at)
                .toList());
    scale = Math.max(bulk.radius(), 1 / outline.diameter());
  }

  /** The matrix S for which ¼ uᴴ S D_d u is the flux of energy. */
  public Tensor symmetriser() {
    return constant(system.combination());
  }

  /** The matrix that takes the units out of the equations. */
  public Tensor weight() {
    return constant(Matrices.product(system.units(), system.combination()));
  }

  private static Tensor constant(Matrix matrix) {
    return Tensor.of(matrix.rows(), matrix.columns(), (i, j) -> Coefficient.of(matrix.get(i, j)));
  }

  /** The local absorbing condition where the outward normal is +z (direction 1) or −z (−1). */
  public BoundaryCondition impedance(int direction) {
    return new CharacteristicImpedance(declared, system, direction, inside)
        .on(declared.variables());
  }

  /**
   * The modes that the search asks for.
   *
   * @throws BadInputException if there is none, or they do not come in pairs
   */
  public Found solve() {
    boolean refines = search.tolerance() > 0;
    Step last =
        Refined.until(
                search.tolerance(),
                refines ? Order.LIMIT : 1,
                () -> new Step(waves(refines ? first() : section), 1),
                Step::error,
                this::finer)
            .result();
    SectionWaves waves = last.waves;
    int ahead = SectionWaves.propagating(waves.forward()).size();
    int back = SectionWaves.propagating(waves.backward()).size();
    if (ahead != back) {
      throw new BadInputException(
          "a port needs as many modes towards -z as towards +z, and this system propagates "
              + back
              + " and "
              + ahead
              + ": move away from a cut-off or, if its waves go one way, give the ends local conditions");
    }
    if (waves.forward().isEmpty()) {
      throw new BadInputException(
          "the system has no modes that go or decay both ways on this section, or its mesh resolves none: give the ends local conditions");
    }
    UpwindPencil pencil = waves.pencil();
    Modes modes =
        new Modes(
            named(waves.forward(), 1),
            profiles(waves, waves.forward()),
            profiles(waves, waves.backward()));
    double error = refines ? last.error : Double.NaN;
    return new Found(
        new Spectrum(
            modes,
            pencil.space.mesh(),
            pencil.size,
            error,
            Warning.texts(warnings(error, pencil.size))),
        named(waves.backward(), -1));
  }

  private List<Warning> warnings(double error, int unknowns) {
    List<Tensor> coefficients =
        declared.equations().stream()
            .flatMap(equation -> equation.terms().stream())
            .map(Term::factor)
            .toList();
    List<Warning> warnings = new ArrayList<>(InputChecks.regions(coefficients, section.regions()));
    if (error > search.tolerance()) {
      warnings.add(
          Warning.of(
              "mode-tolerance",
              "the wavenumbers of the port's modes are right to about %.1e, not to the tolerance %.1e: refinement stopped at %d unknowns",
              "ask for less, or let the mesh follow every edge of the materials and grade it towards corners",
              error,
              search.tolerance(),
              unknowns));
    }
    return warnings;
  }

  private Waves profiles(SectionWaves waves, List<Eigenpair> modes) {
    return waves.pencil().waves(EqualModes.normalised(waves, modes, system.perUnit(), outline));
  }

  private static List<Mode> named(List<Eigenpair> modes, int direction) {
    return IntStream.range(0, modes.size())
        .mapToObj(m ->
            new Mode(
                "M" + (m + 1),
                modes.get(m).wavenumber().multiply(direction),
                modes.get(m).propagating()))
        .toList();
  }

  private SectionWaves waves(Mesh mesh) {
    return SectionWaves.of(
        new UpwindPencil(system, mesh, walls, search.algebra()),
        bulk,
        scale,
        Math.max(1, search.more()),
        search.algebra());
  }

  /** The mesh that just resolves the wanted modes, so that no later one finds others. */
  private Mesh first() {
    double lobes = search.more() + 1;
    double across =
        Math.hypot(
            bulk.radius(),
            section.dimension() == 1
                ? Math.PI * lobes / outline.area()
                : Math.sqrt(4 * Math.PI * lobes / outline.area()));
    double expected =
        section.dimension() == 1
            ? across * outline.area() / Math.PI
            : across * across * outline.area() / (4 * Math.PI);
    if (!(expected <= ModeSearch.LIMIT)) {
      throw tooMany();
    }
    Mesh mesh = section;
    for (int before = 0; before < mesh.elements().size(); ) {
      Mesh coarse = mesh;
      before = mesh.elements().size();
      mesh =
          coarse.refinedAlong(e ->
              IntStream.range(0, 2)
                  .filter(axis -> across * coarse.size(e, axis) > MOST_PHASE)
                  .boxed()
                  .collect(Collectors.toSet()));
    }
    Mesh cells = mesh;
    Mesh first =
        cells.withOrders(e -> {
          IntUnaryOperator order = axis -> 3 + (int) Math.ceil(0.55 * across * cells.size(e, axis));
          return new Order(order.applyAsInt(0), order.applyAsInt(1), 1);
        });
    if (!fits(first)) {
      throw tooMany();
    }
    return first;
  }

  private static BadInputException tooMany() {
    return new BadInputException(
        "the section has too many modes or cells for a computed port: lower the frequency, ask for fewer modes, or give it a coarser mesh");
  }

  /** Two orders more, since a symmetric mode may gain nothing from one. */
  private Optional<Step> finer(Step step) {
    Mesh mesh = step.waves.pencil().space.mesh();
    if (mesh.elements().stream()
        .anyMatch(e -> Math.max(e.order().u(), e.order().v()) + 2 > Order.LIMIT)) {
      return Optional.empty();
    }
    return Optional.of(mesh.withOrders(e -> e.order().plus(2).with(2, 1)))
        .filter(this::fits)
        .map(this::waves)
        .map(waves -> new Step(waves, waves.distance(step.waves, search.accurate())));
  }

  private boolean fits(Mesh mesh) {
    double[] sizes =
        mesh.elements().stream()
            .mapToDouble(e ->
                system.size()
                    * (e.order().u() + 1.0)
                    * (mesh.dimension() == 1 ? 1 : e.order().v() + 1))
            .toArray();
    return DoubleStream.of(sizes).sum() <= search.budget()
        && DoubleStream.of(sizes).map(size -> size * size).sum() <= MOST_ENTRIES;
  }
}
