package org.ultraweak.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ultraweak.core.Warning;
import org.ultraweak.io.mesh.MshFile.MshElement;

/**
 * Gives each element of one dimension a single name, though it may be in several physical groups.
 * The smallest group wins, so that "core" wins over "everything". But a group that the reader does
 * not ask for takes nothing from one that it does ask for, unless that one holds every cell.
 */
final class PhysicalGroups {
  /** An element with the name that it got, which is empty if it is in no group. */
  record NamedElement(MshElement element, String name) {}

  /** An element with all its groups; format 2.2 repeats it for each. */
  private record Member(MshElement element, List<Integer> groups) {}

  /** The sorted corner nodes, mixed so that neighbouring cells do not collide in a hash table. */
  record Corners(long[] nodes) {
    /** All corners of an element. */
    static Corners of(MshElement element) {
      return sorted(Arrays.copyOf(element.nodes(), element.type().corners()));
    }

    /** The corners of an element's edge or face. */
    static Corners of(MshElement element, int[] chosen) {
      long[] nodes = new long[chosen.length];
      Arrays.setAll(nodes, k -> element.nodes()[chosen[k]]);
      return sorted(nodes);
    }

    private static Corners sorted(long[] nodes) {
      Arrays.sort(nodes);
      return new Corners(nodes);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Corners corners && Arrays.equals(nodes, corners.nodes);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long node : nodes) {
        hash = (hash + node) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }
  }

  private final MshFile file;
  private final int dimension;
  private final List<Set<String>> requests;
  private final Map<Corners, Member> members = new LinkedHashMap<>();
  private final Map<Integer, Integer> sizes = new HashMap<>();
  private final Map<List<Integer>, String> names = new HashMap<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();

  /** Each request lists names that are given a meaning together, as in one table of walls. */
  PhysicalGroups(MshFile file, int dimension, List<Set<String>> requests) {
    this.file = file;
    this.dimension = dimension;
    this.requests = requests;
    for (MshElement element : file.elements) {
      if (element.type().dimension() == dimension) {

        List<Integer> groups =
            members.computeIfAbsent(
                    Corners.of(element), key -> new Member(element, new ArrayList<>(1)))
                .groups;
        for (Integer group : element.groups()) {
          if (!groups.contains(group)) {
            groups.add(group);
            sizes.merge(group, 1, Integer::sum);
          }
        }
      }
    }
  }

  /** Each element once. */
  List<NamedElement> elements() {
    return members.values().stream()
        .map(m -> new NamedElement(m.element, names.computeIfAbsent(m.groups, this::choose)))
        .toList();
  }

  /** The groups that share elements, where a request names only one of them. */
  Collection<Warning> warnings() {
    return warnings;
  }

  private String choose(List<Integer> groups) {
    List<String> bySize =
        groups.stream()
            .sorted(Comparator.comparingInt(this::size).thenComparingInt(g -> g))
            .map(this::name)
            .toList();
    List<String> claims =
        groups.stream()
            .filter(g ->
                dimension < file.cellDimension
                    || size(g) < members.size()
                    || groups.stream().allMatch(h -> size(h) == size(g)))
            .map(this::name)
            .toList();
    String winner =
        bySize.stream()
            .filter(name -> claims.contains(name) && requests.stream().anyMatch(r -> has(r, name)))
            .findFirst()
            .orElse(bySize.isEmpty() ? "" : bySize.get(0));
    for (Set<String> request : requests) {
      String asked = bySize.stream().filter(name -> has(request, name)).findFirst().orElse(null);
      if (asked != null && !(asked.equals(winner) && asked.equals(bySize.get(0)))) {
        String other = asked.equals(winner) ? bySize.get(0) : winner;
        warnings.add(
            Warning.of(
                "shared-group",
                "the physical groups \"%s\" and \"%s\" share a %s, which counts as \"%s\" alone.",
                "Name both groups in the same place, or put each part in one group.",
                asked,
                other,
                List.of("curve", "surface", "volume").get(dimension - 1),
                winner));
      }
    }
    return winner;
  }

  static boolean has(Set<String> request, String name) {
    return request.stream().anyMatch(name::equalsIgnoreCase);
  }

  private int size(int group) {
    return sizes.getOrDefault(group, 0);
  }

  private String name(int group) {
    return file.name(dimension, group);
  }
}
