package org.ultraweak.core.guide;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.reduced.PrimalForm;
import org.ultraweak.core.solve.Solver;

/**
 * A waveguide between two ports, solved on a reduced cross-section. The field is written as Σ
 * φ_j(x, y) u_j(z) with a few transverse fields φ_j, and the equations for the u_j are solved by
 * ultraweak elements along z. Each wave, forward or backward, has a carrier that follows its local
 * wavenumber. So the cost follows how much the guide changes, and not its length.
 *
 * <p>The program finds the basis, the orders on the section and the layers, and refines all three
 * until the S-parameters settle. The layers, orders and carriers of the segments are not used. A
 * guide that the basis cannot capture, such as one with an abrupt obstacle of high contrast, gets a
 * warning that names the place. Solve that part as a {@link Guide}.
 *
 * <pre>{@code
 * double omega = 4;
 * double length = 1e6;
 * Coefficient eps = p -> new Complex(1 + 0.3 * p.x() * Math.pow(Math.sin(Math.PI * p.z() / length), 2));
 * Segment run = Segment.of(Maxwell.system(omega, Material.dielectric(eps)), length, 1);
 * Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), new Order(6, 1, 1));
 * Modes modes = RectangleModes.of(1, 0.5, omega);
 * ReducedSolution solution =
 *     ReducedGuide.of(section, Boundaries.everywhere(Maxwell.METAL), run, modes, modes).solve();
 * Complex s21 = solution.scattering().get("2:TE10", "1:TE10");
 * double error = solution.errorEstimate();
 * }</pre>
 */
public final class ReducedGuide {
  /** The tolerance on the entries of S, unless another is given. */
  public static final double TOLERANCE = 1e-3;

  /** The limit on the basis, unless another is given. A layer costs about its fourth power. */
  public static final int MOST_FIELDS = 48;

  /** The uniform guide beyond an end: its system, and its propagating modes. */
  record Lead(FirstOrderSystem system, Modes modes) {
    List<String> channels(boolean inlet) {
      return modes.list().stream().map(mode -> (inlet ? "1:" : "2:") + mode.name()).toList();
    }
  }

  /**
   * What is asked of a solve.
   *
   * @param inputs the channels whose columns of S are wanted
   * @param field a wave that enters by the inlet besides the modes, or none
   */
  record Request(double tolerance, int mostFields, List<String> inputs, Waves field) {
    Request withTolerance(double error) {
      if (!(error >= 1e-10 && error <= 0.1)) {
        throw new BadInputException("a tolerance must lie between 1e-10 and 0.1, not " + error);
      }
      return new Request(error, mostFields, inputs, field);
    }

    Request withField(Waves.Evaluator wave) {
      return new Request(tolerance, mostFields, inputs, new Waves(1, wave));
    }

    void requireInputs(Collection<String> channels) {
      for (String channel : channels) {
        if (!inputs.contains(channel)) {
          throw new BadInputException(channel + " is not among the inputs " + inputs);
        }
      }
    }
  }

  final Mesh section;
  final Boundaries walls;
  final Run run;
  final Lead inlet;
  final Lead outlet;
  final Request request;

  ReducedGuide(Mesh section, Boundaries walls, Run run, Lead inlet, Lead outlet, Request request) {
    this.section = section;
    this.walls = walls;
    this.run = run;
    this.inlet = inlet;
    this.outlet = outlet;
    this.request = request;
  }

  /**
   * A guide whose ports continue its first and its last cross-section.
   *
   * @param section the mesh from which the basis is drawn. Its orders are raised as far as needed,
   *     except that an order of 1 in a quadrilateral says that nothing varies along that axis.
   * @param walls each makes one of the two variables vanish, as metal or a hard wall does
   * @param inlet the modes there, of which the propagating ones name the channels of S. No others
   *     are needed, since the ports are exact for the reduced equations.
   * @param outlet the same. After a taper they are those of the stretched section, as functions of
   *     the unstretched coordinates.
   * @throws BadInputException if {@link #obstacle} names one, or no mode propagates at the inlet
   */
  public static ReducedGuide of(
      Mesh section, Boundaries walls, Run run, Modes inlet, Modes outlet) {
    refuseObstacles(section, walls, run);
    if (inlet.propagating().length == 0) {
      throw new BadInputException(
          "a reduced section needs a propagating mode at the inlet: raise the frequency, or use a Guide");
    }
    List<Segment> segments = run.segments();
    Lead first = new Lead(segments.get(0).system(), inlet.select(inlet.propagating()));
    Lead last =
        new Lead(segments.get(segments.size() - 1).system(), outlet.select(outlet.propagating()));
    return new ReducedGuide(
        section,
        walls,
        run,
        first,
        last,
        new Request(TOLERANCE, MOST_FIELDS, channels(first, last), Waves.NONE));
  }

  /** What keeps a guide from being reduced, such as a source, or nothing if it can be. */
  public static Optional<String> obstacle(Mesh section, Boundaries walls, Run run) {
    Optional<PrimalForm> first = PrimalForm.of(run.segments().get(0).system());
    for (Segment segment : run.segments()) {
      FirstOrderSystem system = segment.system();
      if (!system.source().isZero()) {
        return Optional.of("the guide has a source");
      }
      Optional<PrimalForm> form =
          PrimalForm.of(system).filter(own -> own.dimension() == section.dimension() + 1);
      if (form.isEmpty()) {
        return Optional.of(
            "the system is not a wave equation in two variables, with a curl, a gradient or a strain of the first and its adjoint on the second");
      }
      if (!form.equals(first)) {
        return Optional.of("the segments have different derivatives");
      }
      if (form.get().kind() == PrimalForm.Kind.OTHER && !segment.shape().isStraight()) {
        return Optional.of(
            "a segment is bent, tapered or twisted, and the system has neither a curl nor a gradient");
      }
      if (OwnWalls.of(segment.opening()).isPresent()) {
        return Optional.of("a segment has walls of its own");
      }
      if (!section.elements().stream().map(section::centre).allMatch(segment.opening())) {
        return Optional.of("a segment closes part of the section");
      }
    }
    List<Point> centres = section.elements().stream().map(section::centre).toList();
    if (!first.orElseThrow().hasRates(run.segments().get(0).system(), centres)) {
      return Optional.of(
          "the second equation lacks the factor i omega, as it does with a displacement in place of a velocity");
    }
    boolean perfect =
        walls.periods().isEmpty()
            && section.boundaries().stream()
                .map(walls::on)
                .allMatch(w -> w.replacements().isEmpty() && w.vanishing().size() == 1);
    return perfect ? Optional.empty() : Optional.of("a wall has an impedance, data or a period");
  }

  /**
   * With another bound on the estimated error of the entries of S.
   *
   * @throws BadInputException unless it lies between 1e-10 and 0.1
   */
  public ReducedGuide withTolerance(double error) {
    return with(request.withTolerance(error));
  }

  /**
   * With a basis that stops growing at about so many transverse fields. It always holds the ports'
   * modes.
   *
   * @throws BadInputException unless the number is positive
   */
  public ReducedGuide withBasisLimit(int fields) {
    if (fields < 1) {
      throw new BadInputException("a basis needs at least one field, not " + fields);
    }
    return with(new Request(request.tolerance, fields, request.inputs, request.field));
  }

  /**
   * With only these channels entering, such as "1:HE11a". The basis then need not suit the others,
   * which saves much time in a guide of many modes.
   *
   * @throws BadInputException if the ports lack one of them
   */
  public ReducedGuide withInputs(Collection<String> channels) {
    channels.forEach(new ScatteringMatrix(channels(), new Matrix(0, 0))::indexOf);
    return with(
        new Request(request.tolerance, request.mostFields, List.copyOf(channels), request.field));
  }

  /**
   * With a wave that enters by the inlet besides any modes, given by all its components. The basis
   * holds its profile, but is not grown to follow what it radiates, and the error estimate does not
   * cover that. The modes that it feeds should be among the inputs.
   */
  public ReducedGuide withEnteringField(Waves.Evaluator field) {
    return with(request.withField(field));
  }

  /**
   * With ports whose guides have these systems, as where a fibre's own index resumes at its ends.
   */
  public ReducedGuide withLeads(FirstOrderSystem before, FirstOrderSystem after) {
    return new ReducedGuide(
        section, walls, run, new Lead(before, inlet.modes), new Lead(after, outlet.modes), request);
  }

  /** The segments along z. */
  public Run run() {
    return run;
  }

  /** Solves with the standard solver. */
  public ReducedSolution solve() {
    return solve(Solver.standard());
  }

  /**
   * Finds the basis and the S-matrix. No mode enters until {@link ReducedSolution#launching}.
   *
   * @throws BadInputException if the material is singular or not finite somewhere
   */
  public ReducedSolution solve(Solver solver) {
    return new ReducedRefinement(this, solver).solution();
  }

  static void refuseObstacles(Mesh section, Boundaries walls, Run run) {
    obstacle(section, walls, run)
        .ifPresent(cause -> {
          throw new BadInputException(
              "a reduced section cannot be used, since " + cause + ": use a Guide");
        });
  }

  /** Whether every segment continues the guide of the inlet. */
  boolean isUniform() {
    return run.segments().stream()
        .allMatch(segment -> segment.system().equals(inlet.system) && segment.shape().isStraight());
  }

  /** The factors along x and y by which the section is stretched at one end. */
  double[] stretch(boolean atInlet) {
    Segment segment = atInlet ? run.segments().getFirst() : run.segments().getLast();
    Point end = new Point(0, 0, atInlet ? 0 : segment.length());
    Tensor shape = segment.shape().jacobian();
    return new double[] {
      shape.get(0, 0).at(end).getReal(),
      section.dimension() == 1 ? 1 : shape.get(1, 1).at(end).getReal()
    };
  }

  /** The same guide on other cells. */
  ReducedGuide on(Mesh other) {
    return new ReducedGuide(other, walls, run, inlet, outlet, request);
  }

  Lead lead(boolean atInlet) {
    return atInlet ? inlet : outlet;
  }

  List<String> channels() {
    return channels(inlet, outlet);
  }

  private static List<String> channels(Lead inlet, Lead outlet) {
    return Stream.concat(inlet.channels(true).stream(), outlet.channels(false).stream()).toList();
  }

  private ReducedGuide with(Request other) {
    return new ReducedGuide(section, walls, run, inlet, outlet, other);
  }
}
