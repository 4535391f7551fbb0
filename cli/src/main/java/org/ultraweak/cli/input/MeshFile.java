package org.ultraweak.cli.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.io.mesh.MshMesh;
import org.ultraweak.io.mesh.MshVolume;

/** Reads the Gmsh file that a case names, with the case's own names for its physical groups. */
public final class MeshFile {
  /** Ten times what a shape may be cut into, and more than a laptop can solve on. */
  private static final int MOST_CELLS = 200_000;

  /** The cells of a solid or of a plane domain. */
  public sealed interface Cells {
    /** What one of two functions makes of them. */
    <T> T map(Function<Volume, T> solid, Function<Section, T> plane);

    default int dimension() {
      return map(volume -> 3, section -> 2);
    }

    default Set<String> regions() {
      return map(Volume::regions, Section::regions);
    }
  }

  private record SolidCells(Volume volume) implements Cells {
    @Override
    public <T> T map(Function<Volume, T> solid, Function<Section, T> plane) {
      return solid.apply(volume);
    }
  }

  private record PlaneCells(Section section) implements Cells {
    @Override
    public <T> T map(Function<Volume, T> solid, Function<Section, T> plane) {
      return plane.apply(section);
    }
  }

  private MeshFile() {}

  /** The section in the file that a table's key {@code mesh} names. */
  public static Section read(Table table) {
    Value name = table.get("mesh");
    MshMesh mesh = MshMesh.read(name.file(), MOST_CELLS, requests(table, List.of()));
    mesh.diagnostics().forEach(name::warn);
    return mesh.section();
  }

  /**
   * The solid or the plane domain in that file.
   *
   * @param solid whether only a solid will do, so that a file without one is told how to get it
   * @param ports the values that name the boundaries of ports
   */
  public static Cells cells(Table table, boolean solid, List<Value> ports) {
    Value name = table.get("mesh");
    List<Set<String>> requests = requests(table, ports);
    if (!solid && !MshVolume.isIn(name.file(), MOST_CELLS)) {
      MshMesh mesh = MshMesh.read(name.file(), MOST_CELLS, requests);
      mesh.diagnostics().forEach(name::warn);
      return new PlaneCells(mesh.section());
    }
    MshVolume mesh = MshVolume.read(name.file(), MOST_CELLS, requests);
    for (Value port : ports) {
      if (mesh.isInside(port.text())) {
        throw port.error(
            "this surface has cells on both sides, and a port must be on the boundary. End the volume there, or name another surface.");
      }
    }
    mesh.diagnostics().forEach(name::warn);
    return new SolidCells(mesh.volume());
  }

  /** Ports count as named wherever walls are, since a group of all walls often holds them too. */
  private static List<Set<String>> requests(Table table, List<Value> ports) {
    List<Set<String>> requests = new ArrayList<>();
    table.context.root.ifPresent(root -> collect(root, requests));
    requests.add(new HashSet<>());
    requests.forEach(names -> ports.forEach(port -> names.add(port.text())));
    return requests;
  }

  /** Finds the keys of each table of walls or indices, and the regions of each list of fills. */
  private static void collect(Table table, List<Set<String>> requests) {
    table.entries.forEach((key, value) -> {
      Set<String> names = new HashSet<>();
      for (Table inner : value.innerTables()) {
        Value region = inner.entries.get("region");
        if (key.equals("walls") || key.equals("indices")) {
          names.addAll(inner.keys());
        } else if (region != null) {
          region.list().forEach(entry -> names.add(entry.text()));
        }
        collect(inner, requests);
      }
      if (!names.isEmpty()) {
        requests.add(names);
      }
    });
  }
}
