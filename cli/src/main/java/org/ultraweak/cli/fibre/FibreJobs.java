package org.ultraweak.cli.fibre;

import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;

/** The open guides among the guides: fibres, slabs, planar guides and meshes. */
public final class FibreJobs {
  /** The keys that closed guides lack. */
  public static final List<String> KEYS =
      List.of(
          """
          section.radii section.edges section.indices section.indices.* section.cladding section.absorber
          segment.indices segment.indices.* segment.envelope
          segment.parts.indices segment.parts.indices.* segment.parts.envelope
          segment.splice.offset segment.splice.radii segment.splice.edges segment.splice.mesh
          segment.splice.indices segment.splice.indices.* segment.splice.cladding segment.splice.absorber
          segment.splice.walls segment.splice.walls.* segment.splice.size segment.splice.index
          segment.splice.fill.x segment.splice.fill.y segment.splice.fill.index
          section.index section.fill.index search.count search.near search.bend
          inlet.gaussian.waist inlet.gaussian.centre inlet.gaussian.angle_deg
          """
              .concat(AmplifierKeys.KEYS)
              .strip()
              .split("\\s+", -1));

  private static final String[] SHAPES = {"fibre", "slab", "planar"};

  private FibreJobs() {}

  /** Whether a table [section] describes an open guide. */
  public static boolean accepts(Table section) {
    return section.has("shape")
        ? Stream.of(SHAPES).anyMatch(section.get("shape")::is)
        : section.has("indices");
  }

  public static Job prepare(Case input, Command command) {
    input.root().get("physics", "maxwell").word("maxwell");
    Table table = input.table("section");
    if (command == Command.STABILITY) {
      throw table.error(
          "stability is computed for closed guides. Use solve or modes for a fibre or a slab.");
    }
    String shape = table.get("shape", "fibre").word(SHAPES);
    IndexedSection profile = IndexedSection.read(table, shape, input.omega());
    if (command == Command.MODES) {
      input.root().ignore(AmplifierKeys.TABLES);
      return OpenModesJob.of(input, profile);
    }
    input.root().ignore("search");
    if (isAmplifier(input) && shape.equals("planar")) {
      throw table.get("shape").error("an amplifier needs a fibre or a mesh. Give radii or a mesh.");
    }
    return isAmplifier(input)
        ? AmplifierJob.of(input, profile, command)
        : BeamJob.of(input, profile);
  }

  /** Refuses the commands and the tables of an amplifier for a case that cannot be one. */
  public static void requireAmplifier(Case input, Command command) {
    boolean needed = command == Command.INSTABILITY || command == Command.TRANSIENT;
    if ((needed || isAmplifier(input))
        && !(input.root().has("dopant") && accepts(input.table("section")))) {
      throw input
          .root()
          .error(
              (needed
                      ? command.word() + " applies to an amplifier"
                      : "the case has a table of an amplifier")
                  + ", which is a fibre with [dopant] and [pump]. `ultraweak new amplifier` writes one.");
    }
  }

  /** A commented amplifier that runs as it is. */
  public static String amplifierStarter() {
    return ProblemKind.resource(FibreJobs.class, "amplifier.toml");
  }

  private static boolean isAmplifier(Case input) {
    return Stream.of(AmplifierKeys.TABLES).anyMatch(input.root()::has);
  }
}
