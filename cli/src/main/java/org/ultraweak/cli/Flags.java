package org.ultraweak.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.study.VaryFlag;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.formula.Spelling;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.io.toml.Setting;
import picocli.CommandLine.ParseResult;

/** The flags and arguments of a command, read and checked. */
record Flags(ParseResult parsed) {
  private static final int MAX_THREADS = 1024;

  boolean has(String flag) {
    return parsed.hasMatchedOption(flag);
  }

  /** The command that a study runs at each point. */
  Command studied() {
    return choice(
        "--command",
        parsed.matchedOptionValue("--command", "solve"),
        List.of(Command.values()),
        Command::word);
  }

  List<VaryFlag> varied() {
    return parsed.matchedOptionValue("--vary", List.<String>of()).stream()
        .map(VaryFlag::parse)
        .toList();
  }

  /** The case that {@code new} is to write. */
  Map.Entry<String, String> starter(List<ProblemKind> kinds) {
    return choice(
        "new", parsed.matchedPositionalValue(0, ""), Problems.starters(kinds), Map.Entry::getKey);
  }

  /** Where {@code new} is to write. */
  Optional<Path> newFile() {
    return parsed.hasMatchedPositional(1)
        ? Optional.of(parsed.matchedPositionalValue(1, new File("")).toPath())
        : Optional.empty();
  }

  CaseFile caseFile() {
    CaseFile file = CaseFile.read(parsed.matchedPositionalValue(0, new File("")).toPath());
    for (String assignment : parsed.matchedOptionValue("--set", List.<String>of())) {
      file = file.with(Setting.parse("--set", assignment));
    }
    return file;
  }

  Optional<Path> directory() {
    if (has("--out") && parsed.matchedOptionValue("--out", new File("")).getPath().isBlank()) {
      throw new BadInputException("--out: the name is empty. Name a folder, or . for this one.");
    }
    return parsed.hasMatchedOption("--out")
        ? Optional.of(parsed.matchedOptionValue("--out", new File("")).toPath())
        : Optional.empty();
  }

  Optional<String> master() {
    return parsed.hasMatchedOption("--cluster")
        ? Optional.of(parsed.matchedOptionValue("--cluster", ""))
        : Optional.empty();
  }

  int threads() {
    int threads =
        parsed.matchedOptionValue(
            "--threads", Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException(
          "--threads " + threads + ": give a number from 1 to " + MAX_THREADS + ".");
    }
    return threads;
  }

  private static <T> T choice(
      String flag, String typed, List<T> choices, Function<T, String> name) {
    List<String> names = choices.stream().map(name).toList();
    int index = names.indexOf(typed.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          flag + " " + typed + ": this is unknown. " + Spelling.suggestion(typed, names));
    }
    return choices.get(index);
  }
}
