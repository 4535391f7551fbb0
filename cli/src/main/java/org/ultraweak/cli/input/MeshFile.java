package org.ultraweak.cli.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.io.mesh.MshMesh;

/** Reads the Gmsh file that a case names, with the case's own names for its physical groups. */
public final class MeshFile {
  /** Ten times what a shape may be cut into, and more than a laptop can solve on. */
  private static final int MOST_CELLS = 200_000;

  private MeshFile() {}

  /** The section in the file that a table's key {@code mesh} names. */
  public static Section read(Table table) {
    Value name = table.get("mesh");
    List<Set<String>> requests = new ArrayList<>();
    table.context.root.ifPresent(root -> collect(root, requests));
    MshMesh mesh = MshMesh.read(name.file(), MOST_CELLS, requests);
    mesh.diagnostics().forEach(name::warn);
    return mesh.section();
  }

  /** Finds the keys of each table of walls or indices, and the regions of each list of fills. */
  private static void collect(Table table, List<Set<String>> requests) {
    table.entries.forEach(
        (key, value) -> {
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
