package org.ultraweak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a toy checkout, where scripts stand in for Maven and the JDK. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeACheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    Files.createDirectories(checkout.resolve("cli/src/main"));
    for (String name : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A.java")) {
      Files.createFile(checkout.resolve(name));
    }
    Files.createDirectory(checkout.resolve("config"));
    for (String name : List.of("ultraweak", "config/environment.sh")) {
      Files.copy(
          ManualTest.ROOT.resolve(name),
          checkout.resolve(name),
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/ultraweak"));
    tool(
        "mvn",
        "echo noise; echo >>builds; sleep 0.3; mkdir -p cli/target/quick/lib; touch cli/target/quick/cli.jar");
    tool("javac", "echo javac 25.0.1");
    tool("java", "for last; do :; done; echo \"$last|$OPENBLAS_NUM_THREADS\"; exit 2");
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true));
  }

  private Process start(String... flags) throws IOException {
    var builder = new ProcessBuilder("./link", "solve", "a b.toml").directory(folder.toFile());
    builder.command().addAll(2, List.of(flags));
    builder.environment().remove("JAVA_HOME");
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.start();
  }

  private static Cli finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Cli(
        process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
  }

  private long builds() throws IOException {
    return Files.size(checkout.resolve("builds"));
  }

  @Test
  void buildsOnceForTwoCallersAndAgainAfterAChange() throws Exception {
    for (Process process : List.of(start(), start())) {
      Cli run = finish(process);
      assertEquals("a b.toml|1\n", run.out(), run.err());
      assertEquals(2, run.status());
    }
    assertEquals("", finish(start()).err());
    assertEquals(1, builds());
    Files.setLastModifiedTime(
        checkout.resolve("cli/src/main/A.java"), FileTime.from(Instant.now().minusMillis(50)));
    finish(start());
    assertEquals(2, builds());
    Files.delete(checkout.resolve("cli/src/main/A.java"));
    finish(start());
    assertEquals(3, builds());
  }

  @Test
  void buildsAndLoadsSparkOnlyForACluster() throws Exception {
    tool(
        "mvn",
        "echo \"$*\" >>builds; mkdir -p cli/target/quick/lib cluster/target/quick/spark/jars;"
            + " touch cli/target/quick/cli.jar cluster/target/quick/ultraweak-cluster.jar");
    tool("java", "echo \"$*\"");
    for (int round = 0; round < 2; round++) {
      assertFalse(finish(start()).out().contains("cluster"));
      assertTrue(finish(start("--cluster", "local[2]")).out().contains("ultraweak-cluster.jar"));
      assertTrue(finish(start("--cluster=local[2]")).out().contains("ultraweak-cluster.jar"));
    }
    List<String> builds = Files.readAllLines(checkout.resolve("builds"));
    assertEquals(2, builds.size());
    assertTrue(builds.get(0).contains("-pl cli -am") && builds.get(1).contains("-pl cluster -am"));
  }

  @Test
  void breaksTheLockOfADeadBuild() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Path store = Files.createDirectories(checkout.resolve("cli/target/launcher"));
    Files.createSymbolicLink(store.resolve("lock"), Path.of(Long.toString(dead.pid())));
    assertEquals("a b.toml|1\n", finish(start()).out());
  }

  @Test
  void saysWhyItCannotBuild() throws Exception {
    tool("mvn", "echo cannot find symbol; exit 1");
    Cli broken = finish(start());
    assertEquals(new Cli(1, "", broken.err()), broken);
    assertTrue(broken.err().contains("cannot find symbol"), broken.err());
    tool("javac", "echo javac 11.0.2");
    assertTrue(finish(start()).err().contains("older than Java 25"));
  }
}
