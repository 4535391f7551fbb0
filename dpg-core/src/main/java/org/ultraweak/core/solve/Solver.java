package org.ultraweak.core.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.assembly.Workshop;
import org.ultraweak.core.elimination.PieceCache;

/**
 * The means of solving: threads, a library of dense algebra, and a memory of the pieces that living
 * solutions hold. Use one solver for a series of related problems, and what they share is computed
 * once. Each {@code with} method returns a new solver with an empty memory.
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

  /** All cores, the fastest library that loads, and reuse of equal pieces. */
  public static Solver standard() {
    return new Solver(
        Algebra.standard(),
        Runtime.getRuntime().availableProcessors(),
        true,
        Progress.SILENT,
        null);
  }

  public Solver withThreads(int count) {
    return new Solver(algebra(), count, context.pieces().reuses(), context.progress(), executors);
  }

  public Solver withAlgebra(Algebra library) {
    return new Solver(
        library, workers().threads(), context.pieces().reuses(), context.progress(), executors);
  }

  /** Without reuse every element and join is computed, which serves to check and to time it. */
  public Solver withReuse(boolean reuse) {
    return new Solver(algebra(), workers().threads(), reuse, context.progress(), executors);
  }

  public Solver withProgress(Progress progress) {
    return new Solver(
        algebra(), workers().threads(), context.pieces().reuses(), progress, executors);
  }

  /**
   * Has the layers of guides reduced and joined by other processes, with their own standard
   * solvers. They must stay open for as long as fields are asked for.
   */
  public Solver withExecutors(Executors others) {
    return new Solver(
        algebra(), workers().threads(), context.pieces().reuses(), context.progress(), others);
  }

  public Optional<Executors> executors() {
    return Optional.ofNullable(executors);
  }

  public Algebra algebra() {
    return context.pieces().algebra();
  }

  public Workers workers() {
    return context.pieces().workers();
  }

  /** How many elements this solver has factorised so far. */
  public long elementsComputed() {
    return context.pieces().elementsComputed();
  }

  /** How many joins this solver has computed so far. */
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
