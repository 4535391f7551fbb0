package org.ultraweak.cli.run;

import java.lang.reflect.InvocationTargetException;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Executors;

/** Finds the class Spark by its name, so that neither module needs the other to compile. */
public final class Cluster {
  private Cluster() {}

  /** Connects to the master of {@code --cluster}. The listener hears of finished tasks. */
  public static Executors at(String url, Progress progress) {
    try {
      return (Executors)
          Class.forName("org.ultraweak.cluster.Spark")
              .getMethod("connect", String.class, Progress.class)
              .invoke(null, url, progress);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      throw new BadInputException(
          "--cluster %s: Spark is not in this build. Run ./ultraweak in a checkout, or leave the flag out."
              .formatted(url));
    }
  }
}
