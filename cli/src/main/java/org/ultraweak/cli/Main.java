package org.ultraweak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.run.Failure;
import org.ultraweak.cli.run.Report;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.io.formula.Spelling;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Its exit status is 0 when done, 2 for bad input and 1 for anything else. */
public final class Main {
  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    launch(args, Problems.all());
  }

  static void launch(String[] args, List<ProblemKind> kinds) {
    Locale.setDefault(Locale.ROOT);
    // No flag has a date or an SQL type, and loading their converters slows the start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Whatever a library prints must stay out of the JSON.
    System.setOut(err);
    // The native libraries take as long to load as the case to read, so both go on at once.
    CompletableFuture<?> natives =
        args.length > 1
                && List.of("solve", "modes", "stability", "instability", "transient")
                    .contains(args[0])
            ? CompletableFuture.runAsync(Algebra::standard)
            : CompletableFuture.completedFuture(null);
    // Java cannot ask whether standard error is a terminal, so the launcher says it.
    int status = run(args, kinds, out, err, Boolean.getBoolean("ultraweak.terminal"));
    // Leaving while a library is half loaded could crash the process.
    natives.exceptionally(failure -> null).join();
    System.exit(status);
  }

  /** Runs a command in this process, with no progress bar, and returns its exit status. */
  public static int run(String[] args, PrintStream out, PrintStream err) {
    return run(args, Problems.all(), out, err, false);
  }

  static int run(
      String[] args, List<ProblemKind> kinds, PrintStream out, PrintStream err, boolean terminal) {
    try {
      int status = dispatch(args, kinds, out, err, terminal);
      if (out.checkError()) {
        err.println("ultraweak: standard output could not be written.");
        return 1;
      }
      return status;
    } catch (InvalidPathException e) {
      err.println(
          "ultraweak: "
              + e.getInput()
              + " is no file name here. Rename it, or use a UTF-8 locale.");
      return 2;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      Failure failure = Failure.of(e);
      err.println("ultraweak: " + failure.message());
      if (!failure.expected()) {
        err.println("Please report it with the case file and these lines.");
        e.printStackTrace(err);
      }
      return failure.status();
    }
  }

  private static int dispatch(
      String[] args, List<ProblemKind> kinds, PrintStream out, PrintStream err, boolean terminal) {
    if (args.length > 0 && args[0].equals("help")) {
      return dispatch(
          args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"},
          kinds,
          out,
          err,
          terminal);
    }
    String name = args.length == 0 ? "" : args[0];
    // Only help, completion and `new` list the starters, and reading them slows the start.
    boolean listed =
        !Usage.COMMANDS.contains(name) || name.equals("new") || name.equals("completion");
    List<String> starters =
        listed ? Problems.starters(kinds).stream().map(Map.Entry::getKey).toList() : List.of();
    CommandLine line = Usage.of(name, starters);
    ParseResult top = parse(line, args);
    ParseResult flags = top.hasSubcommand() ? top.subcommand() : top;
    if (top.isVersionHelpRequested()) {
      out.println("ultraweak " + Report.VERSION);
      return 0;
    }
    boolean asked = top.isUsageHelpRequested() || flags.isUsageHelpRequested();
    if (asked || !top.hasSubcommand()) {
      (asked ? out : err)
          .print(flags.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
      return asked ? 0 : 2;
    }
    Commands commands = new Commands(new Flags(flags), kinds, out, err, terminal);
    return switch (flags.commandSpec().name()) {
      case "study" -> commands.study();
      case "new" -> commands.starter();
      case "completion" -> {
        out.print(AutoComplete.bash("ultraweak", line));
        yield 0;
      }
      default ->
          commands.once(Command.valueOf(flags.commandSpec().name().toUpperCase(Locale.ROOT)));
    };
  }

  private static ParseResult parse(CommandLine line, String[] args) {
    if (args.length > 0 && !args[0].startsWith("-") && !Usage.COMMANDS.contains(args[0])) {
      String cure =
          args[0].endsWith(".toml")
              ? "Did you mean solve " + args[0] + "?"
              : Spelling.suggestion(args[0], Usage.COMMANDS);
      throw new BadInputException(args[0] + " is no command. " + cure);
    }
    try {
      return line.parseArgs(args);
    } catch (ParameterException e) {
      var command = e.getCommandLine().getCommandSpec();
      String guess = "";
      if (e instanceof UnmatchedArgumentException unmatched
          && !unmatched.getUnmatched().isEmpty()) {
        String typed = unmatched.getUnmatched().get(0);
        guess =
            typed.startsWith("-")
                ? Spelling.nearest(typed.split("=", -1)[0], command.optionsMap().keySet())
                    .map(n -> " Did you mean " + n + "?")
                    .orElse("")
                : " Each setting takes its own flag, and quotes if it has spaces.";
      }
      throw new BadInputException(
          e.getMessage() + "." + guess + " See " + command.qualifiedName() + " --help.");
    }
  }
}
