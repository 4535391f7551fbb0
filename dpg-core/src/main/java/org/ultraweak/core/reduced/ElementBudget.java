package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;
import org.ultraweak.core.NumericalException;

/** How many more elements along z fit into the memory. Each process counts its own. */
public final class ElementBudget implements Serializable {
  private static final long serialVersionUID = 1;

  /** The share of the heap that the elements of one solve may take. */
  private static final double HEAP_SHARE = 0.35;

  /** Ends a solve whose layers cannot follow the guide. */
  public static final class Exhausted extends NumericalException {
    private static final long serialVersionUID = 1;

    private final double z;

    public Exhausted(double z) {
      super("the layers cannot follow the guide near z = " + (float) z);
      this.z = z;
    }

    /** Where they fail. */
    public double z() {
      return z;
    }
  }

  private final AtomicLong left;

  public ElementBudget(long elements) {
    left = new AtomicLong(elements);
  }

  /** How many elements on so many transverse fields the heap holds, with their joins. */
  public static long capacity(int fields) {
    double n = 2.0 * fields;
    double bytes = 16 * n * n * (AxialElements.ORDER + 11) + 1000 * n + 2000;
    return (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory() / bytes);
  }

  /** Counts the element that a halving near z adds. */
  void spend(double z) {
    if (left.decrementAndGet() < 0) {
      throw new Exhausted(z);
    }
  }
}
