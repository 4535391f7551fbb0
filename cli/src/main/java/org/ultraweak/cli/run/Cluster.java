package org.ultraweak.cli.run;

import java.util.ServiceLoader;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Executors;

/** The service behind {@code --cluster}. Nothing looks for it unless that flag is given. */
public interface Cluster {
  /** Connects to a master. The listener hears of finished tasks. */
  Executors connect(String url, Progress progress);

  /** Connects through the implementation on the class path. */
  static Executors at(String url, Progress progress) {
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--cluster "
                        + url
                        + ": Spark is not in this build. Run ./ultraweak in a checkout, or leave the flag out."))
        .connect(url, progress);
  }
}
