package org.ultraweak.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.section.RoundProfile;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;

/**
 * Prints the thread's CPU time for each layer and join of a non-uniform quarter fibre, and the
 * bytes that each sends up the tree, by standing in for the executors. The argument is the order.
 */
final class FibreCosts implements Executors {
  private static final int LAYERS = 6;
  private final Solver solver = Solver.standard().withThreads(1);

  public static void main(String[] args) {
    double omega = 2 * Math.PI / 1.064;
    var fibre =
        RoundProfile.of(
            new double[] {12.7, 127}, List.of(Coefficient.of(1.4512), Coefficient.of(1.45)));
    Mesh section = Mesh.of(fibre.quarter(omega), Integer.parseInt(args[0]));
    Coefficient index = fibre.index();
    Coefficient eps = p -> index.at(p).add(1e-5 * Math.sin(p.z() / 300)).pow(2);
    Segment run =
        Segment.of(Maxwell.system(omega, Material.dielectric(eps)), 100 * LAYERS, LAYERS)
            .withCarrier(1.451 * omega);
    var walls = Boundaries.everywhere(Maxwell.METAL).with("end", Maxwell.MAGNETIC);
    End end = End.of(Maxwell.admittance(Coefficient.of(new Complex(1.451))));
    var solution =
        Guide.of(section, walls, run, end, end, 1e-9)
            .solve(Solver.standard().withExecutors(new FibreCosts()));
    System.out.printf(
        "%d cells, %d unknowns per layer%n",
        section.elements().size(), solution.unknowns() / LAYERS);
  }

  @Override
  public int slots() {
    return LAYERS;
  }

  @Override
  public <A extends Serializable, T> Spread<T> spread(int count, A common, Work<A, T> make) {
    return new Level<>(count, k -> timed("layer " + k, () -> make.apply(k, common, solver)));
  }

  @Override
  public void close() {}

  private final class Level<T> implements Spread<T> {
    private final int count;
    private final IntFunction<T> value;

    Level(int count, IntFunction<T> value) {
      this.count = count;
      this.value = value;
    }

    @Override
    public Spread<T> kept() {
      return this;
    }

    @Override
    public <S extends Serializable, U> Spread<U> inPairs(Work<T, S> send, Work<List<S>, U> join) {
      IntFunction<S> sent = k -> weighed(send.apply(k, value.apply(k), solver));
      return new Level<>(
          (count + 1) / 2,
          k -> {
            S first = sent.apply(2 * k);
            List<S> pair =
                2 * k + 1 < count ? List.of(first, sent.apply(2 * k + 1)) : List.of(first);
            return timed("join " + k + " of " + count, () -> join.apply(k, pair, solver));
          });
    }

    @Override
    public <R extends Serializable> void ask(
        List<Integer> indices, Work<T, R> question, ObjIntConsumer<R> receiver) {
      indices.forEach(k -> receiver.accept(weighed(question.apply(k, value.apply(k), solver)), k));
    }
  }

  private static <T> T timed(String name, Supplier<T> work) {
    long heap = heap();
    long start = cpu();
    T result = work.get();
    double seconds = (cpu() - start) / 1e9;
    System.out.printf("%s: %.2f s, holds %.0f MB", name, seconds, (heap() - heap) / 1e6);
    return result;
  }

  private static <S> S weighed(S value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.out.printf(", sends %.1f MB%n", bytes.size() / 1e6);
    return value;
  }

  private static long cpu() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
