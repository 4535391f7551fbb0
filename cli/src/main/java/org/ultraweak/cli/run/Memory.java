package org.ultraweak.cli.run;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** The memory of this machine, or of its container. */
public final class Memory {
  static final double ALWAYS_THERE = 5e8;

  private Memory() {}

  /** The size in bytes. */
  public static double total() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? (double) system.getTotalMemorySize()
        : (double) Runtime.getRuntime().maxMemory();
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
}
