package org.ultraweak.cluster;

import java.io.File;
import java.net.URL;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;

/** Spark's settings for this work. The user's own stand, except where the work depends on one. */
final class Settings {
  private Settings() {}

  static SparkConf of(Master master) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master.url())
            .setIfMissing("spark.app.name", "ultraweak")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // A field is read where its layer lies: waiting is cheaper than computing it again.
            .setIfMissing("spark.locality.wait.process", "1h")
            // Joins are as heavy as their input is large, so they go to any free core.
            .setIfMissing("spark.shuffle.reduceLocality.enabled", "false")
            // The limit is on the sum over all tasks, so a long study would pass it with small
            // rows.
            .setIfMissing("spark.driver.maxResultSize", "0")
            .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
            // A task's cores work on whole elements, not inside BLAS.
            .setExecutorEnv("OPENBLAS_NUM_THREADS", "1");
    // Native factorisations need a deep stack.
    String options = "spark.executor.extraJavaOptions";
    settings.set(options, "-Xss16m " + settings.get(options, ""));
    if (master.isLoopback()) {
      settings.set("spark.driver.host", "127.0.0.1").set("spark.driver.bindAddress", "127.0.0.1");
    }
    if (!master.isThreads() && !settings.contains("spark.jars")) {
      shipCode(settings);
    }
    return settings;
  }

  /** The one jar travels; loose classes serve only executors that share this file system. */
  private static void shipCode(SparkConf settings) {
    URL code = Settings.class.getProtectionDomain().getCodeSource().getLocation();
    if (code.getPath().endsWith("ultraweak-cluster.jar")) {
      settings.set("spark.jars", code.toString());
    } else {
      settings.setIfMissing(
          "spark.executor.extraClassPath",
          Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
              .map(entry -> new File(entry).getAbsolutePath())
              .collect(Collectors.joining(File.pathSeparator)));
    }
  }
}
