package org.ultraweak.cli.guide.segment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ultraweak.cli.input.MeshFile;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.guide.Run;
import org.ultraweak.waveguide.DeviceSegment;
import org.ultraweak.waveguide.plan.Cascade;
import org.ultraweak.waveguide.plan.PartPath;

/** The keys of one [[segment]], or of one part of a period, that closed and open guides share. */
public record SegmentTable(Table table) {
  private static final int MOST_SEGMENTS = 10_000;

  /** All the segments of a case. */
  public static Cascade<SegmentTable> read(Table root) {
    List<Table> tables = root.tables("segment");
    if (tables.isEmpty() || tables.size() > MOST_SEGMENTS) {
      throw root.error(
          "a guide needs 1 to "
              + MOST_SEGMENTS
              + " segments. Add [[segment]] with a length, or use repeat.");
    }
    return Cascade.repeat(1, tables.stream().map(SegmentTable::tree).toList())
        .named(PartPath.root(), "segment");
  }

  /** Whether it is a volume mesh. */
  public boolean isMeshed() {
    return table.keys().contains("mesh");
  }

  /** The names of that mesh's faces towards the inlet and the outlet. */
  public List<Value> faces() {
    return List.of(table.get("inlet", "inlet"), table.get("outlet", "outlet"));
  }

  /** Reads that mesh; see {@link MeshFile#cells}. */
  public MeshFile.Cells cells(boolean solid) {
    return MeshFile.cells(table, solid, faces());
  }

  /** Whether its length is given in guided wavelengths. */
  public boolean countsWavelengths() {
    return table.oneOf("length", "wavelengths").equals("wavelengths");
  }

  /** The value of whichever key gives its length. */
  public Value length() {
    return table.get(countsWavelengths() ? "wavelengths" : "length");
  }

  /** The number of layers that the case gives, or 0. */
  public long layers() {
    return has("layers") ? table.get("layers").count(1, Run.MOST_LAYERS) : 0;
  }

  /** The layers per guided wavelength, if the case gives those. */
  public Optional<Value> density() {
    return has("layers_per_wavelength") ? table.find("layers_per_wavelength") : Optional.empty();
  }

  /** The factors at the end of a taper, of which the case may give so many. */
  public Optional<double[]> taper(int factors) {
    return table
        .find("taper")
        .map(v -> v.spread(factors).stream().mapToDouble(f -> f.real(1e-3, 1e3)).toArray());
  }

  public DeviceSegment.Taper profile() {
    return table.get("profile", "linear").word(DeviceSegment.Taper.class);
  }

  public DeviceSegment.BendPlane bendPlane() {
    return table.get("bend_plane", "xz").word(DeviceSegment.BendPlane.class);
  }

  private boolean has(String key) {
    return table.has(key) && table.oneOf("layers", "layers_per_wavelength").equals(key);
  }

  private static Cascade<SegmentTable> tree(Table table) {
    if (table.has("repeat") || table.has("parts")) {
      Value period = table.get("parts");
      if (period.tables().isEmpty()) {
        throw period.error("a period needs a part. Give parts = [{ length = ... }].");
      }
      List<Cascade<SegmentTable>> parts = period.tables().stream().map(SegmentTable::tree).toList();
      return Cascade.repeat(table.get("repeat").count(1, Run.MOST_LAYERS), parts);
    }
    List<String> shapes = Stream.of("taper", "bend", "twist_deg").filter(table::has).toList();
    if (shapes.size() > 1) {
      throw table
          .get(shapes.get(1))
          .error(shapes.get(0) + " is given too. A segment has one shape: split it in two.");
    }
    return Cascade.of(new SegmentTable(table));
  }
}
