package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the library modules promise must be usable without anything that they do not. */
class ApiTest {
  private static final Pattern TYPE = Pattern.compile("(org\\.ultraweak[a-z.]*)\\.[A-Z][\\w$]*");

  @Test
  void onlyTheListedMembersNameATypeThatIsNotExported() throws IOException, ClassNotFoundException {
    Set<String> exported = Modules.exportedPackages();
    Set<String> leaks = new TreeSet<>();
    var importer = new ClassFileImporter().withImportOption(new ImportOption.DoNotIncludeTests());
    for (JavaClass imported : importer.importPackages(exported)) {
      Class<?> type = imported.reflect();
      if (isPromised(type, exported)) {
        for (String signature : signatures(type)) {
          for (var named : TYPE.matcher(signature).results().toList()) {
            if (!isPromised(Class.forName(named.group(), false, type.getClassLoader()), exported)) {
              leaks.add(
                  type.getSimpleName()
                      + ": "
                      + named.group().substring(named.group(1).length() + 1));
            }
          }
        }
      }
    }
    assertEquals(
        new TreeSet<>(
            List.of(
                "Course: Cascade",
                "Course: FibreSegment",
                "Fibre: IndexProfile",
                "Guide: Inverse",
                "MaxwellModes: ModeEquations",
                "Mesh: CellComplex",
                "Mesh: Topology",
                "OpenSection: IndexProfile",
                "Planar: IndexProfile",
                "Slab: IndexProfile",
                "Span: Cascade",
                "Span: FibreSegment",
                "Solution: DiscreteSolution",
                "Solver: SolverContext",
                "Solver: Workshop")),
        leaks);
  }

  private static boolean isPromised(Class<?> type, Set<String> exported) {
    return exported.contains(type.getPackageName())
        && Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass(), exported));
  }

  private static List<String> signatures(Class<?> type) {
    List<String> all = new ArrayList<>();
    Stream.of(type.getConstructors()).forEach(c -> all.add(c.toGenericString()));
    Stream.of(type.getFields()).forEach(f -> all.add(f.toGenericString()));
    Stream.of(type.getMethods())
        .filter(m -> !m.isBridge())
        .forEach(m -> all.add(m.toGenericString()));
    return all;
  }
}
