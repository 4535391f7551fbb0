package org.ultraweak.core.assembly;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ultraweak.core.Progress;
import org.ultraweak.core.element.Reference;
import org.ultraweak.core.elimination.Pieces;

/** What the solves of one solver share: pieces, tabulated bases and a listener. */
public final class Workshop {
  private final Pieces pieces;
  private final Progress progress;
  private final Map<Reference.Key, Reference> references = new ConcurrentHashMap<>();

  public Workshop(Pieces pieces, Progress progress) {
    this.pieces = pieces;
    this.progress = progress;
  }

  public Pieces pieces() {
    return pieces;
  }

  public Progress progress() {
    return progress;
  }

  public Reference reference(Reference.Key key) {
    return references.computeIfAbsent(key, Reference::of);
  }
}
