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
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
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
  private record ClassWave(FieldClass fields, Isometry view, SolvedBlock.Full solved) {}

  static SolvedClasses of(Block.Symmetric block, FullSolver solver, List<Variable> variables) {
    return new SolvedClasses(
        block,
        block.classes().stream().map(part -> solver.solve(block.from(), part.guide())).toList(),
        variables,
        Map.of());
  }

  @Override
  public double from() {
    return block.from();
  }

  @Override
  public SolvedBlock launching(Map<String, Complex> amplitudes) {
    return new SolvedClasses(block, classes, variables, amplitudes);
  }

  @Override
  public ScatteringMatrix scattering() {
    List<String> channels = block.channels();
    Matrix s = new Matrix(channels.size(), channels.size());
    for (int c = 0; c < classes.size(); c++) {
      ScatteringMatrix own = classes.get(c).scattering();
      for (Block.ClassImage image : block.classes().get(c).images()) {
        for (PortOrbits.ModeWeight out : image.weights()) {
          for (PortOrbits.ModeWeight in : image.weights()) {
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
        FieldClass.GroupElement g = wave.fields.reaching(wave.view.preimage(point)).then(wave.view);
        Optional<Values> part = planes.get(k).apply(g.motion().preimage(point));
        if (part.isEmpty()) {
          return Optional.empty();
        }
        // A mode of the class has power 1 in its part alone.
        sum.add(
            new Complex(1 / Math.sqrt(wave.fields.copies())),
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
        waves.add(new ClassWave(part.fields(), image.view(), solved));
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
