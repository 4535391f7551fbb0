package org.ultraweak.core.assembly;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ultraweak.core.Progress;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.elimination.PieceCache;

/** What the solves of one solver share: pieces, tabulated bases and a listener. */
public final class SolverContext implements Workshop {
  private final PieceCache pieces;
  private final Progress progress;
  private final Map<ReferenceElement.Signature, ReferenceElement> references =
      new ConcurrentHashMap<>();

  public SolverContext(PieceCache pieces, Progress progress) {
    this.pieces = pieces;
    this.progress = progress;
  }

  public PieceCache pieces() {
    return pieces;
  }

  public Progress progress() {
    return progress;
  }

  public ReferenceElement reference(ReferenceElement.Signature key) {
    return references.computeIfAbsent(key, ReferenceElement::of);
  }
}
