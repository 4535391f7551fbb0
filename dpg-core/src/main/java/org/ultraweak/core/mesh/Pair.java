package org.ultraweak.core.mesh;

import java.io.Serializable;
import org.ultraweak.core.Internal;

/** An entity of a mesh: an entity of its section times one of its axis. */
@Internal
public record Pair(int across, int along) implements Serializable {
  @Override
  public boolean equals(Object other) {
    return other instanceof Pair pair && across == pair.across && along == pair.along;
  }

  @Override
  public int hashCode() {
    return across * 1_000_003 + along;
  }
}
