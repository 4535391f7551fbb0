package org.ultraweak.core.guide;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solver;

/**
 * Guides that are joined end to end, each on a reduced section with its own mesh, as spliced fibres
 * are. The tangential fields are matched in each joint, so it reflects and radiates, and the light
 * between two joints goes back and forth. A lossless chain is passive and reciprocal on any bases.
 *
 * <p>Each basis grows by the fields of its neighbours and by its own response to them, and the
 * orders on the sections rise, until the S-parameters settle.
 *
 * <pre>{@code
 * Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), new Order(6, 1, 1));
 * Boundaries walls = Boundaries.everywhere(Maxwell.METAL);
 * FirstOrderSystem air = Maxwell.system(4, Material.VACUUM);
 * Modes modes = RectangleModes.of(1, 0.5, 4);
 * ReducedChain.Link straight =
 *     new ReducedChain.Link(section, walls, Segment.of(air, 3, 1), air, modes, modes, 0, 0);
 * ChainSolution solution = ReducedChain.of(List.of(straight, straight), List.of("1:TE10")).solve();
 * Complex s21 = solution.scattering().get("2:TE10", "1:TE10");
 * }</pre>
 */
public final class ReducedChain {
  /**
   * One guide of a chain, stated as for {@link ReducedGuide#of}. Where two sections do not overlap,
   * the later one is closed by a wall on which the first variable vanishes, and the earlier one by
   * a wall on which the second does.
   *
   * @param section the mesh from which its basis is drawn
   * @param walls each makes one of the two variables vanish
   * @param run its segments. If all are straight and have the system {@code lead}, its named modes
   *     travel with the wavenumbers that {@code inlet} gives them.
   * @param lead the system whose modes are given
   * @param inlet the modes at its start, of which there need not be any
   * @param outlet those at its end
   * @param x where the origin of its section lies in the section before it
   * @param y the same along y
   */
  public record Link(
      Mesh section,
      Boundaries walls,
      Run run,
      FirstOrderSystem lead,
      Modes inlet,
      Modes outlet,
      double x,
      double y) {}

  final List<Link> links;
  final ReducedGuide.Request request;

  private ReducedChain(List<Link> links, ReducedGuide.Request request) {
    this.links = List.copyOf(links);
    this.request = request;
  }

  /**
   * A chain that is solved for the light of some channels.
   *
   * @param inputs such as "1:TE0" at the inlet of the first link and "2:TE0" at the outlet of the
   *     last. Light that a joint radiates into the first or the last link is followed only as far
   *     as the inputs of that end scatter into it too, so name a mode at both ends.
   * @throws BadInputException if there are fewer than two links, {@link ReducedGuide#obstacle}
   *     names one in a link, or the ports lack an input
   */
  public static ReducedChain of(List<Link> links, Collection<String> inputs) {
    if (links.size() < 2) {
      throw new BadInputException("a chain needs two links; solve one as a ReducedGuide");
    }
    links.forEach(link -> ReducedGuide.refuseObstacles(link.section, link.walls, link.run));
    ReducedChain chain =
        new ReducedChain(
            links,
            new ReducedGuide.Request(
                ReducedGuide.TOLERANCE, ReducedGuide.MOST_FIELDS, List.copyOf(inputs), Waves.NONE));
    inputs.forEach(new ScatteringMatrix(chain.channels(), new Matrix(0, 0))::indexOf);
    return chain;
  }

  /**
   * With another bound on the estimated error of the entries of S.
   *
   * @throws BadInputException unless it lies between 1e-10 and 0.1
   */
  public ReducedChain withTolerance(double error) {
    return new ReducedChain(links, request.withTolerance(error));
  }

  /** With a wave that enters by the inlet besides any modes, given by all its components. */
  public ReducedChain withEnteringField(Waves.Evaluator field) {
    return new ReducedChain(links, request.withField(field));
  }

  /** Solves with the standard solver. */
  public ChainSolution solve() {
    return solve(Solver.standard());
  }

  /**
   * Finds the bases and the S-matrix.
   *
   * @throws BadInputException if no light can reach a link, since it lies beside the one before it
   */
  public ChainSolution solve(Solver solver) {
    return new ChainRefinement(this, solver).solution();
  }

  List<String> channels() {
    return Stream.concat(
            lead(links.getFirst(), true).channels(true).stream(),
            lead(links.getLast(), false).channels(false).stream())
        .toList();
  }

  /** A link by itself, whose basis is first fitted to its leading mode. */
  ReducedGuide guide(int number) {
    Link link = links.get(number);
    ReducedGuide.Lead inlet = lead(link, true);
    return new ReducedGuide(
        link.section,
        link.walls,
        link.run,
        inlet,
        lead(link, false),
        new ReducedGuide.Request(
            request.tolerance(),
            request.mostFields(),
            inlet.channels(true).stream().limit(1).toList(),
            number == 0 ? request.field() : Waves.NONE));
  }

  private static ReducedGuide.Lead lead(Link link, boolean inlet) {
    Modes modes = inlet ? link.inlet : link.outlet;
    return new ReducedGuide.Lead(link.lead, modes.select(modes.propagating()));
  }
}
