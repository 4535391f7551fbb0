package org.ultraweak.cluster.cli;

import org.ultraweak.cli.run.Cluster;
import org.ultraweak.cluster.Spark;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Executors;

/** What the command line finds for {@code --cluster}. Like the command line, it is no Java API. */
public final class SparkCluster implements Cluster {
  @Override
  public Executors connect(String url, Progress progress) {
    return Spark.connect(url, progress);
  }
}
