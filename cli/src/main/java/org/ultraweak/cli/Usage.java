package org.ultraweak.cli;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.run.Report;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, their flags and their help. Built by calls, since annotations slow the start. */
final class Usage {
  static final List<String> COMMANDS =
      List.of(
          "solve",
          "modes",
          "stability",
          "instability",
          "transient",
          "study",
          "image",
          "new",
          "completion");

  private Usage() {}

  /** The command line, with all commands or, for speed, only the one that is asked for. */
  static CommandLine of(String asked, List<String> kinds) {
    CommandSpec top =
        command(
            "Solves waveguide and scattering problems by the ultraweak DPG method.",
            "ultraweak new guide my-guide.toml",
            "ultraweak solve my-guide.toml --out results",
            "ultraweak study my-guide.toml --vary method.order=3,4,5",
            "ultraweak solve --help");
    top.name("ultraweak").version("ultraweak " + Report.VERSION);
    top.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    for (String name :
        COMMANDS.contains(asked) && !asked.equals("completion") ? List.of(asked) : COMMANDS) {
      top.addSubcommand(name, subcommand(name, kinds));
    }
    return new CommandLine(top)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setAdjustLineBreaksForWideCJKCharacters(false);
  }

  private static CommandSpec subcommand(String name, List<String> kinds) {
    return switch (name) {
      case "solve" ->
          onCase(
              command(
                      "Solve a case once.",
                      "ultraweak solve guide.toml --out results",
                      "ultraweak solve guide.toml --set N=1024 --set method.beta2=1e-6 --json")
                  .addOption(cluster("a guide's layers")));
      case "modes" ->
          onCase(
              command(
                  "List the modes of the cross-section.",
                  "ultraweak modes guide.toml --set frequency=12GHz"));
      case "stability" ->
          onCase(
              command(
                  "Compute the lower bound alpha and the inf-sup constant gamma.",
                  "ultraweak stability guide.toml --set method.beta2=1e-4"));
      case "instability" ->
          onCase(
              command(
                  "Find the gain of an amplifier's higher modes, and its threshold.",
                  "ultraweak instability amplifier.toml --out results"));
      case "transient" ->
          onCase(
              command(
                  "Follow an amplifier's heat and modes in time.",
                  "ultraweak transient amplifier.toml --set transient.duration=0.01 --out results"));
      case "image" ->
          onCase(
              command("Locate a scatterer from data.", "ultraweak image balls.toml --out results"));
      case "study" -> study();
      case "new" ->
          command(
                  "Write a commented starter case.",
                  "ultraweak new guide my-guide.toml",
                  "ultraweak new guide > my-guide.toml")
              .addPositional(
                  PositionalParamSpec.builder()
                      .index("0")
                      .required(true)
                      .paramLabel("KIND")
                      .type(String.class)
                      .completionCandidates(kinds)
                      .description("One of " + String.join(", ", kinds) + ".")
                      .build())
              .addPositional(
                  PositionalParamSpec.builder()
                      .index("1")
                      .arity("0..1")
                      .paramLabel("FILE")
                      .type(File.class)
                      .description("A new file; without it the case is printed.")
                      .build());
      default ->
          command(
              "Print the completion script for bash and zsh.", "source <(ultraweak completion)");
    };
  }

  private static CommandSpec study() {
    CommandSpec spec =
        command(
            "Run a case for every combination of values, and plot the results.",
            "ultraweak study guide.toml --vary frequency=8GHz:12GHz:101 --out sweep",
            "ultraweak study guide.toml --vary method.beta2=1,1e-6 --vary N=1:1024:11:log",
            "ultraweak study guide.toml --command stability --vary L=4,16,64");
    spec.addOption(
        repeated(
                "--vary",
                "KEY=VALUES",
                "V1,V2,... or FROM:TO:COUNT or FROM:TO:COUNT:log. The last --vary changes fastest.")
            .required(true)
            .build());
    spec.addOption(
        option(
                "--command",
                "NAME",
                String.class,
                "solve (default), or another command that takes a case.")
            .completionCandidates(Stream.of(Command.values()).map(Command::word).toList())
            .build());
    spec.addOption(
        flag(
            "--restart", "Set aside the rows that an earlier study left in the output directory."));
    spec.addOption(flag("--no-interpolation", "Solve every point of a frequency sweep."));
    spec.addOption(cluster("the points"));
    return onCase(spec);
  }

  private static OptionSpec cluster(String what) {
    String text = "Spread " + what + " over a Spark master, such as local[2].";
    return option("--cluster", "URL", String.class, text).build();
  }

  private static CommandSpec onCase(CommandSpec spec) {
    return spec.addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .paramLabel("CASE.toml")
                .type(File.class)
                .description("The case file.")
                .build())
        .addOption(
            repeated(
                    "--set",
                    "KEY=VALUE",
                    "Change a parameter (N=64) or any key (method.order=4, segment.2.length=5).")
                .build())
        .addOption(
            option(
                    "--out",
                    "DIR",
                    File.class,
                    "Write report.html, result.json, pictures and data there.")
                .build())
        .addOption(
            option("--threads", "N", Integer.class, "Use at most N threads (default: all cores).")
                .build())
        .addOption(flag("--json", "Print one JSON object and nothing else."))
        .addOption(
            flag("--dry-run", "Print the resolved case, its unknowns and its memory, and stop."));
  }

  private static CommandSpec command(String description, String... examples) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage()
        .description(description)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .commandListHeading("%nCommands:%n")
        .parameterListHeading("%n")
        .optionListHeading("%n")
        .footerHeading("%nExamples:%n")
        .footer("  " + String.join("%n  ", examples));
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  private static OptionSpec.Builder option(
      String name, String label, Class<?> type, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
  }

  private static OptionSpec.Builder repeated(String name, String label, String description) {
    return option(name, label, List.class, description).auxiliaryTypes(String.class);
  }

  private static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }
}
