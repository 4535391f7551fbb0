package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Values;
import org.ultraweak.waveguide.symmetry.FieldClass;
import org.ultraweak.waveguide.symmetry.Isometry;
import org.ultraweak.waveguide.symmetry.PortOrbits;

/**
 * A symmetric block whose classes are solved, with one excitation. The weights B of each class take
 * the amplitudes of the whole guide to its own, and together they are unitary, so S = Σ Bᴴ S_class
 * B.
 *
 * @param classes in the order of the block's
 */
record SolvedClasses(
    Block.Symmetric block,
    List<SolvedBlock.Full> classes,
    List<Variable> variables,
    Map<String, Complex> entering)
    implements SolvedBlock {

  /** The field of one class, or of its image, with the waves that enter it. */
  private record ClassWave(
      Block.ClassBlock part, Block.ClassImage image, SolvedBlock.Full solved) {}

  static SolvedClasses of(Block.Symmetric block, FullSolver solver, List<Variable> variables) {
    return new SolvedClasses(
        block,
        block.classes().stream()
            .map(part ->
                part.absorbed().isEmpty()
                    ? solver.solve(block.from(), part.guide())
                    : solver.solve(
                        block.from(),
                        part.guide(),
                        s -> s.launching(all(s)),
                        s -> quantities(s, part)))
            .toList(),
        variables,
        Map.of());
  }

  @Override
  public double from() {
    return block.from();
  }

  @Override
  public SolvedClasses launching(Map<String, Complex> amplitudes) {
    return new SolvedClasses(block, classes, variables, amplitudes);
  }

  @Override
  public ScatteringMatrix scattering() {
    List<String> channels = block.channels();
    Matrix s = new Matrix(channels.size(), channels.size());
    for (int c = 0; c < classes.size(); c++) {
      ScatteringMatrix own = classes.get(c).scattering();
      for (Block.ClassImage image : block.classes().get(c).images()) {
        List<PortOrbits.ModeWeight> atPorts =
            image.weights().stream().filter(w -> channels.contains(w.whole())).toList();
        for (PortOrbits.ModeWeight out : atPorts) {
          for (PortOrbits.ModeWeight in : atPorts) {
            s.add(
                channels.indexOf(out.whole()),
                channels.indexOf(in.whole()),
                out.value()
                    .conjugate()
                    .multiply(own.get(out.own(), in.own()))
                    .multiply(in.value()));
          }
        }
      }
    }
    return new ScatteringMatrix(channels, s);
  }

  @Override
  public Vector leaving() {
    return scattering().matrix().times(Network.amplitudes(block.channels(), entering));
  }

  @Override
  public Mesh section() {
    return block.whole().guide().section();
  }

  @Override
  public Function<Point, Optional<Values>> plane(double z) {
    List<ClassWave> waves = waves();
    List<Function<Point, Optional<Values>>> planes =
        waves.stream().map(wave -> wave.solved.plane(z)).toList();
    return point -> {
      Vector sum = new Vector(variables.stream().mapToInt(Variable::size).sum());
      for (int k = 0; k < waves.size(); k++) {
        ClassWave wave = waves.get(k);
        FieldClass fields = wave.part.fields();
        Isometry view = wave.image.view();
        FieldClass.GroupElement g = fields.reaching(view.preimage(point)).then(view);
        Optional<Values> part = planes.get(k).apply(g.motion().preimage(point));
        if (part.isEmpty()) {
          return Optional.empty();
        }
        // A mode of the class has power 1 in its part alone.
        sum.add(
            new Complex(1 / Math.sqrt(fields.copies())),
            g.on(variables).times(part.get().components()));
      }
      return Optional.of(new Values(point.atZ(z), sum));
    };
  }

  /**
   * The powers of the classes add. Refinement gives each its own planes, so some are interpolated.
   */
  @Override
  public NavigableMap<Double, Double> power(int planes) {
    List<NavigableMap<Double, Double>> each =
        waves().stream().map(wave -> wave.solved.power(planes)).toList();
    NavigableMap<Double, Double> sum = new TreeMap<>(each.getFirst());
    sum.replaceAll((z, _) -> each.stream().mapToDouble(own -> interpolated(own, z)).sum());
    return sum;
  }

  /** An entry of S is a mean of the classes' entries, so it errs no more than the worst. */
  @Override
  public double error() {
    return leastAccurate().error();
  }

  /** The forward and then the backward amplitudes of the propagating modes at an absorbing end. */
  Vector amplitudes(GuideEnd end) {
    List<String> names = Channels.propagating(end.modes()).stream().map(end::channel).toList();
    Vector sum = new Vector(2 * names.size());
    for (ClassWave wave : waves()) {
      Block.ClassEnd at = wave.part.absorbed().get(end.channel(""));
      if (at != null) {
        List<String> own = Channels.propagating(at.modes()).stream().map(end::channel).toList();
        Vector both = wave.solved.solution().amplitudes(at.modes(), at.z());
        for (PortOrbits.ModeWeight weight : wave.image.weights()) {
          for (int way = 0; way < 2 && names.contains(weight.whole()); way++) {
            int k = way * names.size() + names.indexOf(weight.whole());
            Complex amplitude = both.get(way * own.size() + own.indexOf(weight.own()));
            sum.set(k, sum.get(k).add(weight.value().conjugate().multiply(amplitude)));
          }
        }
      }
    }
    return sum;
  }

  SolvedBlock.Full leastAccurate() {
    return classes.stream().max(Comparator.comparingDouble(SolvedBlock::error)).orElseThrow();
  }

  /** Each class with what enters it, or else what enters its image. */
  List<SolvedBlock.Full> launched() {
    List<SolvedBlock.Full> all = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      Map<String, Complex> amplitudes =
          block.classes().get(c).images().stream()
              .map(this::entering)
              .filter(own -> !own.isEmpty())
              .findFirst()
              .orElse(Map.of());
      all.add((SolvedBlock.Full) classes.get(c).launching(amplitudes));
    }
    return all;
  }

  @Override
  public List<Warning> diagnostics(DeviceModel device, boolean graded) {
    return launched().stream().flatMap(own -> own.diagnostics(device, graded).stream()).toList();
  }

  /** Those that are excited. If none is, the first stands for the field 0. */
  private List<ClassWave> waves() {
    List<ClassWave> waves = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      Block.ClassBlock part = block.classes().get(c);
      for (Block.ClassImage image : part.images()) {
        SolvedBlock.Full solved = (SolvedBlock.Full) classes.get(c).launching(entering(image));
        waves.add(new ClassWave(part, image, solved));
      }
    }
    List<ClassWave> excited = waves.stream().filter(w -> !w.solved.entering().isEmpty()).toList();
    return excited.isEmpty() ? waves.subList(0, 1) : excited;
  }

  private Map<String, Complex> entering(Block.ClassImage image) {
    Map<String, Complex> own = new LinkedHashMap<>();
    for (PortOrbits.ModeWeight weight : image.weights()) {
      Complex amplitude = entering.getOrDefault(weight.whole(), Complex.ZERO);
      own.merge(weight.own(), weight.value().multiply(amplitude), Complex::add);
    }
    own.values().removeIf(amplitude -> amplitude.abs() == 0);
    return own;
  }

  private static Map<String, Complex> all(GuideSolution solution) {
    return solution.scattering().channels().stream()
        .collect(Collectors.toMap(c -> c, _ -> Complex.ONE));
  }

  /** For each channel that enters, what leaves by the ports and what meets the absorbing ends. */
  private static Vector quantities(GuideSolution solution, Block.ClassBlock part) {
    List<Vector> parts = new ArrayList<>();
    for (String channel : solution.scattering().channels()) {
      GuideSolution alone = solution.launching(Map.of(channel, Complex.ONE));
      parts.add(alone.leaving());
      part.absorbed().values().forEach(at -> parts.add(alone.amplitudes(at.modes(), at.z())));
    }
    return Vector.of(
        parts.stream()
            .flatMap(v -> IntStream.range(0, v.size()).mapToObj(v::get))
            .toArray(Complex[]::new));
  }

  private static double interpolated(NavigableMap<Double, Double> values, double z) {
    Map.Entry<Double, Double> below =
        Optional.ofNullable(values.floorEntry(z)).orElse(values.firstEntry());
    Map.Entry<Double, Double> above =
        Optional.ofNullable(values.ceilingEntry(z)).orElse(values.lastEntry());
    double gap = above.getKey() - below.getKey();
    return below.getValue()
        + (gap > 0 ? (z - below.getKey()) / gap * (above.getValue() - below.getValue()) : 0);
  }
}
