package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Progress;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.element.ElementForm;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.elimination.Embedding;
import org.ultraweak.core.elimination.Fingerprint;
import org.ultraweak.core.elimination.Piece;
import org.ultraweak.core.elimination.PieceCache;
import org.ultraweak.core.elimination.PlacedPiece;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.topology.ProductEntity;

/** The elements of a domain as pieces in their places, ready to be joined. */
public final class Assembly {
  /** Makes the piece of an element, given its number, its integrands and their fingerprint. */
  interface PieceMaker {
    Piece of(int number, ElementForm form, Fingerprint key);
  }

  private record ElementRows(PlacedPiece part, List<ModalRows.FaceMoments> shares) {}

  private final DiscreteProblem domain;
  private final Numbering numbering;
  private final PieceCache pieces;
  private final EssentialValues essential;
  private final List<PlacedPiece> parts;
  private final List<ModalRows> modalRows = new ArrayList<>();

  public Assembly(DiscreteProblem domain, SolverContext context, Progress progress) {
    this(domain, context, progress, null);
  }

  /** With a maker of its own for the pieces, the assembly is kept ready for other data. */
  Assembly(
      DiscreteProblem domain,
      SolverContext context,
      Progress progress,
      @Nullable PieceMaker maker) {
    this.domain = domain;
    pieces = context.pieces();
    if (domain.mesh().isVolume()) {
      MemoryEstimate.require(domain, context);
    }
    numbering = new Numbering(domain, context);
    essential = new EssentialValues(domain, numbering, pieces, maker != null);
    int count = domain.mesh().elements().size();
    AtomicInteger done = new AtomicInteger();
    List<ElementRows> rows =
        pieces
            .workers()
            .map(
                count,
                e -> {
                  ElementRows own = rows(e, maker);
                  progress.report("elements", done.incrementAndGet(), count);
                  return own;
                });
    parts = rows.stream().map(ElementRows::part).toList();
    for (String boundary : numbering.transparentBoundaries()) {
      var shares =
          rows.stream()
              .flatMap(own -> own.shares.stream())
              .filter(share -> share.boundary().equals(boundary))
              .toList();
      modalRows.add(
          new ModalRows(shares, numbering.outgoing(boundary), numbering.load() + 1, algebra()));
    }
  }

  public DiscreteProblem domain() {
    return domain;
  }

  public Numbering numbering() {
    return numbering;
  }

  public Algebra algebra() {
    return pieces.algebra();
  }

  /** The piece and the embedding of each element. */
  public List<PlacedPiece> parts() {
    return parts;
  }

  /** The number of field unknowns. */
  public long fieldCount() {
    return parts.stream().mapToLong(part -> part.piece().inner()).sum();
  }

  /** Joins all elements, and keeps those of the given unknowns that occur, in their order. */
  public EliminationTree reduce(int[] kept) {

    IntStream modal = modalRows.stream().flatMapToInt(rows -> Arrays.stream(rows.unknowns()));
    int[] sorted = Arrays.stream(kept).sorted().toArray();
    int[] open =
        IntStream.concat(modal.filter(u -> Arrays.binarySearch(sorted, u) < 0), Arrays.stream(kept))
            .toArray();
    EliminationTree elements =
        EliminationTree.of(parts, unknowns -> domain.partition(unknowns, open), open, pieces);
    if (modalRows.isEmpty()) {
      return elements;
    }
    return elements.joined(
        modalRows.stream()
            .map(rows -> substituted(rows.weightedAgainst(elements, numbering.traceCount())))
            .toList(),
        kept,
        pieces);
  }

  /**
   * The weighted rows of the transparent boundaries in a result of {@link #reduce}, with the
   * essential values still unknowns.
   */
  List<PlacedPiece> modalParts(EliminationTree reduced) {
    return modalRows.stream()
        .map(rows -> rows.weightedAgainst(reduced.children().get(0), numbering.traceCount()))
        .toList();
  }

  /**
   * The elements, and then the rows of the transparent boundaries. Their weights take a whole
   * elimination.
   */
  List<PlacedPiece> allParts() {
    return modalRows.isEmpty()
        ? parts
        : Stream.concat(
                parts.stream(),
                modalParts(reduce(numbering.given())).stream().map(this::substituted))
            .toList();
  }

  EssentialValues essential() {
    return essential;
  }

  /**
   * The coefficients of an element's fields and traces, given the values of all global unknowns.
   */
  Vector coefficients(int element, Vector unknowns) {
    PlacedPiece part = parts.get(element);
    return part.piece().recover(part.embedding().gather(unknowns));
  }

  /** The solution on an element, given its coefficients and the domain's place. */
  ElementField field(int element, Vector coefficients, DiscreteProblem placed) {
    return new ElementField(
        domain.formulation(),
        placed.placement(element),
        numbering.reference(element),
        coefficients);
  }

  private PlacedPiece substituted(PlacedPiece part) {
    return new PlacedPiece(part.piece(), essential.substituted(part.embedding()));
  }

  private ElementRows rows(int number, @Nullable PieceMaker maker) {
    Element element = domain.mesh().elements().get(number);
    ElementForm form =
        new ElementForm(
            domain.formulation(),
            domain.placement(number),
            numbering.reference(number),
            domain.conditions(element));
    Fingerprint key = form.fingerprint();
    Embedding embedding = numbering.embedding(number, form.isLoaded());
    List<ModalRows.FaceMoments> shares = new ArrayList<>();
    List<ProductEntity> faces = domain.mesh().cells().faces(element);
    for (int f = 0; f < faces.size(); f++) {
      String boundary = domain.mesh().cells().boundary(element, faces.get(f));
      double[] norms = new double[domain.condition(element, faces.get(f)).outgoing().count()];
      if (boundary != null && norms.length > 0) {
        Matrix moments = form.moments(f, norms, algebra());
        shares.add(new ModalRows.FaceMoments(boundary, moments, norms, embedding));
      }
    }
    Piece piece =
        maker == null
            ? pieces.element(key, () -> form.piece(key, pieces))
            : maker.of(number, form, key);
    return new ElementRows(substituted(new PlacedPiece(piece, embedding)), shares);
  }
}
