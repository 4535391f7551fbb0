package org.ultraweak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.cli.job.ProblemKind;

/** What a command that ran in this process gave. */
public record Cli(int status, String out, String err) {
  /** Runs a command; an argument may be a path or a number. */
  public static Cli run(Object... args) {
    return runWith(Problems.all(), args);
  }

  static Cli runWith(List<ProblemKind> kinds, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status =
        Main.run(
            words,
            kinds,
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a command that succeeded with --json. */
  public JsonObject json() {
    assertEquals(0, status, err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Asserts that the input was refused with a message that has all the words. */
  public void assertRefused(String... words) {
    assertEquals(2, status, out + err);
    assertFalse(err.contains("\tat "), err);
    for (String word : words) {
      assertTrue(err.contains(word), () -> "no \"" + word + "\" in: " + err);
    }
  }
}
