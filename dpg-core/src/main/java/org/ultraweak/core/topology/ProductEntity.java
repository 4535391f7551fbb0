package org.ultraweak.core.topology;

import java.io.Serializable;

/** An entity of a mesh: an entity of its section times one of its axis. */
public record ProductEntity(int across, int along) implements Serializable {
  @Override
  public boolean equals(Object other) {
    return other instanceof ProductEntity pair && across == pair.across && along == pair.along;
  }

  @Override
  public int hashCode() {
    return across * 1_000_003 + along;
  }
}
