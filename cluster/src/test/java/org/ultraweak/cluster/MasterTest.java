package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;

@Timeout(30)
class MasterTest {
  private static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 8, InetAddress.getByName("127.0.0.1"));
  }

  private static void assertRefused(Class<? extends Exception> kind, String url, String words) {
    String message = assertThrows(kind, () -> Spark.connect(url)).getMessage();
    assertTrue(message.startsWith("--cluster " + url) && message.contains(words), message);
  }

  @Test
  void aClosedPortIsUnreachable() throws IOException {
    ServerSocket socket = listen();
    socket.close();
    String url = "spark://127.0.0.1:" + socket.getLocalPort();
    assertRefused(UncheckedIOException.class, url, "cannot be reached");
  }

  @Test
  @Tag("slow")
  void soIsAPortThatNeverAnswers() throws IOException {
    try (ServerSocket socket = listen()) {
      String url = "spark://127.0.0.1:" + socket.getLocalPort();
      assertRefused(UncheckedIOException.class, url, "no answer in 20 s");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "local2", "local[0]", "local[-1]", "local-cluster[2]", "spark://"})
  void aMistypedUrlIsShownTheForms(String url) {
    assertRefused(BadInputException.class, url, "spark://HOST:PORT");
  }

  @Test
  void aMasterWithoutAPortOrWithoutSparkSubmitIsRefused() {
    assertRefused(BadInputException.class, "spark://127.0.0.1", "spark://HOST:PORT");
    assertRefused(BadInputException.class, "yarn", "spark-submit");
  }
}
