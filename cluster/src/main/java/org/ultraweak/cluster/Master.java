package org.ultraweak.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.BadInputException;

/** The address of a Spark master, and what can be found wrong with it before Spark starts. */
record Master(String url) {
  private static final String STANDALONE = "spark://";
  private static final String COUNT = "\\s*[1-9]\\d{0,5}\\s*";
  private static final int CONNECT_MILLISECONDS = 10_000;

  /** Threads of this process. */
  boolean isThreads() {
    return url.matches("local(\\[(\\*|[1-9]\\d{0,3})(\\s*," + COUNT + ")?])?");
  }

  /** Processes on this machine. */
  boolean isProcesses() {
    return url.matches("local-cluster\\[" + COUNT + "," + COUNT + "," + COUNT + "]");
  }

  boolean isStandalone() {
    return url.startsWith(STANDALONE);
  }

  /** Whether no other machine has to reach the driver. */
  boolean isLoopback() {
    return isStandalone()
        ? addresses().stream()
            .allMatch(a -> !a.isUnresolved() && a.getAddress().isLoopbackAddress())
        : isThreads() || isProcesses();
  }

  void check() {
    if (isStandalone()) {
      knock();
    } else if (isProcesses()) {
      prepareHome();
    } else if (url.equals("yarn") || url.startsWith("k8s://")) {
      if (!System.getProperties().containsKey("spark.submit.deployMode")) {
        throw new BadInputException(
            says("this kind of master needs Spark's own spark-submit. See docs/cluster.md."));
      }
    } else if (!isThreads()) {
      throw malformed();
    }
  }

  String says(String text) {
    return "--cluster " + url + ": " + text;
  }

  UncheckedIOException unreachable(String why) {
    String text =
        says(
            "the master cannot be reached ("
                + why
                + "). Check that it runs, and copy its URL from its web page or its log.");
    return new UncheckedIOException(text, new IOException(why));
  }

  /** Of several masters, one is enough. */
  private void knock() {
    List<InetSocketAddress> addresses = addresses();
    List<String> reasons = new ArrayList<>();
    for (InetSocketAddress address : addresses) {
      try (Socket socket = new Socket()) {
        socket.connect(address, CONNECT_MILLISECONDS / addresses.size());
        return;
      } catch (IOException e) {
        reasons.add(e instanceof UnknownHostException ? "unknown host" : Spark.firstLine(e));
      }
    }
    throw unreachable(String.join("; ", reasons));
  }

  private List<InetSocketAddress> addresses() {
    return Arrays.stream(url.substring(STANDALONE.length()).split(",", -1))
        .map(this::address)
        .toList();
  }

  private InetSocketAddress address(String hostAndPort) {
    try {
      URI uri = new URI(STANDALONE + hostAndPort);
      if (uri.getHost() == null || !uri.getPath().isEmpty()) {
        throw malformed();
      }
      return new InetSocketAddress(uri.getHost(), uri.getPort());
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw malformed();
    }
  }

  /** Spark's workers read these from the environment, and would else listen on every interface. */
  private void prepareHome() {
    String home = System.getenv("SPARK_HOME");
    if (home == null || !"127.0.0.1".equals(System.getenv("SPARK_LOCAL_IP"))) {
      throw new BadInputException(
          says("set SPARK_HOME and SPARK_LOCAL_IP=127.0.0.1, or run it through ./ultraweak."));
    }
    // This file tells an installation from a source tree.
    Path mark = Path.of(home, "RELEASE");
    try {
      if (Files.isDirectory(Path.of(home, "jars")) && !Files.exists(mark)) {
        Files.writeString(mark, "");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(says("cannot write in " + home + "."), e);
    }
  }

  private BadInputException malformed() {
    return new BadInputException(
        says(
            "this is no Spark master. Write local[2], local-cluster[EXECUTORS,CORES,MEGABYTES],"
                + " spark://HOST:PORT, yarn or k8s://URL."));
  }
}
