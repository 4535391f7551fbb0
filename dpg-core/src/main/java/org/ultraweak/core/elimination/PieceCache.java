package org.ultraweak.core.elimination;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra;

/**
 * Makes pieces, each only once. A piece is remembered for as long as some solution holds it, so the
 * memory of the cache is never more than that of the results in use.
 */
public final class PieceCache {
  private final Algebra algebra;
  private final Workers workers;
  private final boolean reuse;
  private final Map<Fingerprint, CachedPiece> known = new HashMap<>();
  private final Map<Fingerprint, CompletableFuture<Piece>> running = new HashMap<>();
  private final ReferenceQueue<Piece> forgotten = new ReferenceQueue<>();
  private final AtomicLong elements = new AtomicLong();
  private final AtomicLong joins = new AtomicLong();

  private static final class CachedPiece extends WeakReference<Piece> {
    final Fingerprint key;

    CachedPiece(Piece piece, ReferenceQueue<Piece> queue) {
      super(piece, queue);
      key = piece.identity();
    }
  }

  public PieceCache(Algebra algebra, Workers workers, boolean reuse) {
    this.algebra = algebra.with(workers);
    this.workers = workers;
    this.reuse = reuse;
  }

  public Algebra algebra() {
    return algebra;
  }

  public Workers workers() {
    return workers;
  }

  public boolean reuses() {
    return reuse;
  }

  public long elementsComputed() {
    return elements.get();
  }

  public long joinsComputed() {
    return joins.get();
  }

  /** The element with this fingerprint. */
  public Piece element(Fingerprint key, Supplier<Piece> computation) {
    return obtain(key, computation, elements);
  }

  /**
   * One QR of the parts' stacked rows. The parts' embeddings lead to unknowns numbered from 0, of
   * which the first {@code inner} are eliminated.
   */
  public Piece join(List<PlacedPiece> parts, int inner, int kept) {
    Fingerprint.Hasher builder = new Fingerprint.Hasher().add(inner).add(kept);
    parts.forEach(part -> builder.add(part.piece().identity()).add(part.embedding()));
    Fingerprint key = builder.build();
    return obtain(
        key,
        () ->
            Piece.of(
                key,
                algebra.triangularise(RowStacking.stack(parts, inner + kept), inner),
                inner,
                algebra),
        joins);
  }

  // A future has no other equality than being the one that this thread offered.
  @SuppressWarnings("ReferenceEquality")
  private Piece obtain(Fingerprint key, Supplier<Piece> computation, AtomicLong count) {
    CompletableFuture<Piece> mine = new CompletableFuture<>();
    CompletableFuture<Piece> result = reuse ? claim(key, mine) : mine;
    if (result == mine) {
      count.incrementAndGet();
      try {
        Piece piece = computation.get();
        remember(piece);
        mine.complete(piece);
      } catch (RuntimeException | Error e) {
        mine.completeExceptionally(e);
      }
      release(key, mine);
    }
    return workers.await(result);
  }

  private synchronized CompletableFuture<Piece> claim(
      Fingerprint key, CompletableFuture<Piece> mine) {
    CachedPiece entry = known.get(key);
    Piece piece = entry == null ? null : entry.get();
    return piece != null
        ? CompletableFuture.completedFuture(piece)
        : running.computeIfAbsent(key, k -> mine);
  }

  private synchronized void remember(Piece piece) {
    for (Reference<?> gone = forgotten.poll();
        gone instanceof CachedPiece entry;
        gone = forgotten.poll()) {
      known.remove(entry.key, entry);
    }
    known.put(piece.identity(), new CachedPiece(piece, forgotten));
  }

  private synchronized void release(Fingerprint key, CompletableFuture<Piece> mine) {
    running.remove(key, mine);
  }
}
