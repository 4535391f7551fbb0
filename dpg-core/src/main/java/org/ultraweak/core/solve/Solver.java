package org.ultraweak.core.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.assembly.Workshop;
import org.ultraweak.core.elimination.PieceCache;

/**
 * The resources for solving: threads, a library of dense algebra, and a cache of factorised
 * elements and joins.
 *
 * <p>The cache holds a factorisation as long as some solution refers to it. So use one solver for a
 * series of related problems, and what they share is computed once. Each {@code with} method
 * returns a new solver with an empty cache.
 *
 * <pre>{@code
 * Solver solver = Solver.standard().withThreads(2);
 * Acoustics air = new Acoustics(2, 2);
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 8, 8), 3);
 * Problem.of(air.system(Coefficient.ONE), square, Boundaries.everywhere(air.hard())).solve(solver);
 * long distinct = solver.elementsComputed();
 * }</pre>
 */
public final class Solver {
  private final SolverContext context;
  private final @Nullable Executors executors;

  private Solver(
      Algebra algebra,
      int threads,
      boolean reuse,
      Progress progress,
      @Nullable Executors executors) {
    this.executors = executors;
    context = new SolverContext(new PieceCache(algebra, new Workers(threads), reuse), progress);
  }

  /**
   * A new solver that uses all cores and the fastest library that loads, and computes equal
   * elements once.
   */
  public static Solver standard() {
    return new Solver(
        Algebra.standard(),
        Runtime.getRuntime().availableProcessors(),
        true,
        Progress.SILENT,
        null);
  }

  /**
   * A solver that uses at most this many threads.
   *
   * @throws BadInputException if the count is below 1
   */
  public Solver withThreads(int count) {
    return new Solver(algebra(), count, context.pieces().reuses(), context.progress(), executors);
  }

  /** A solver that uses another library of dense algebra. */
  public Solver withAlgebra(Algebra library) {
    return new Solver(
        library, workers().threads(), context.pieces().reuses(), context.progress(), executors);
  }

  /**
   * A solver with or without the cache. Without it, every element and join is computed, which is
   * useful to test or to time the cache.
   */
  public Solver withReuse(boolean reuse) {
    return new Solver(algebra(), workers().threads(), reuse, context.progress(), executors);
  }

  /** A solver that reports its progress to a listener. */
  public Solver withProgress(Progress progress) {
    return new Solver(
        algebra(), workers().threads(), context.pieces().reuses(), progress, executors);
  }

  /**
   * A solver that has other processes factorise and join the layers of guides, each with its own
   * standard solver. Keep the executors open for as long as fields are read from the solution.
   */
  public Solver withExecutors(Executors others) {
    return new Solver(
        algebra(), workers().threads(), context.pieces().reuses(), context.progress(), others);
  }

  /** The processes given to {@link #withExecutors}, if any. */
  public Optional<Executors> executors() {
    return Optional.ofNullable(executors);
  }

  /** The library of dense algebra in use. */
  public Algebra algebra() {
    return context.pieces().algebra();
  }

  /** The solver's threads, which callers may use for parallel loops of their own. */
  public Workers workers() {
    return context.pieces().workers();
  }

  /** The listener of {@link #withProgress}, to which callers may report work of their own. */
  public Progress progress() {
    return context.progress();
  }

  /** How many elements this solver has factorised so far. */
  public long elementsComputed() {
    return context.pieces().elementsComputed();
  }

  /**
   * How many joins this solver has computed so far. A join eliminates the unknowns between two
   * parts of a mesh.
   */
  public long joinsComputed() {
    return context.pieces().joinsComputed();
  }

  /** What the solves of this solver share. Not API: its type is not exported. */
  public SolverContext context() {
    return context;
  }

  /** The {@link #context}, kept so that programs compiled against 0.1.0 link. Not API. */
  public Workshop workshop() {
    return context;
  }
}
