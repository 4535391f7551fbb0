package org.ultraweak.cli.study;

import java.util.ServiceLoader;
import org.ultraweak.core.BadInputException;

/** The service behind {@code --cluster}. Nothing looks for it unless that flag is given. */
public interface Cluster {
  /** Connects to a master. */
  Evaluator connect(String url);

  /** Connects through the implementation on the class path. */
  static Evaluator at(String url) {
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--cluster " + url + ": this build has no cluster module. Leave the flag out."))
        .connect(url);
  }
}
