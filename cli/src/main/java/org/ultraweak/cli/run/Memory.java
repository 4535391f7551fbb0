package org.ultraweak.cli.run;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** The memory that jobs may use: Java's heap, as far as the machine or its container has it. */
public final class Memory {
  private static final double ALWAYS_THERE = 5e8;

  private Memory() {}

  /** The size in bytes. */
  public static double total() {
    return Math.min(heap(), machine());
  }

  /** Whether so many bytes fit. */
  public static boolean holds(double bytes) {
    // Asking the system takes longer than a small job should wait.
    return bytes <= heap() && (bytes < ALWAYS_THERE || bytes <= machine());
  }

  /** A clause that names the limit which so many bytes exceed. */
  public static String limit(double bytes) {
    return bytes <= machine()
        ? "Java's heap holds " + show(heap()) + " (-Xmx in ULTRAWEAK_OPTS sets it)"
        : "this machine has " + show(machine());
  }

  /** A number of bytes in MB, GB or TB. */
  public static String show(double bytes) {
    if (bytes < 1e9) {
      return String.format(Locale.ROOT, "%.0f MB", Math.ceil(bytes / 1e6));
    }
    return bytes < 1e12
        ? String.format(Locale.ROOT, "%.1f GB", bytes / 1e9)
        : String.format(Locale.ROOT, "%.3g TB", bytes / 1e12);
  }

  private static double heap() {
    return (double) Runtime.getRuntime().maxMemory();
  }

  private static double machine() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? (double) system.getTotalMemorySize()
        : heap();
  }
}
