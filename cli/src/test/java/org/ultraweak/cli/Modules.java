package org.ultraweak.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The project's modules, found from its folders, so that the tests cover a new one too. */
final class Modules {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private Modules() {}

  /** The Java files of all modules, without their tests. */
  static List<Path> sources() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : sourceFolders()) {
      try (Stream<Path> all = Files.walk(folder)) {
        all.filter(file -> file.toString().endsWith(".java")).sorted().forEach(files::add);
      }
    }
    return files;
  }

  /** The packages that are exported to everyone. */
  static Set<String> exportedPackages() throws IOException {
    Set<String> exported = new TreeSet<>();
    for (Path folder : sourceFolders()) {
      Path descriptor = folder.resolve("module-info.java");
      if (Files.exists(descriptor)) {
        EXPORT
            .matcher(Files.readString(descriptor))
            .results()
            .forEach(e -> exported.add(e.group(1)));
      }
    }
    return exported;
  }

  /** An import of each exported package. */
  static String imports() throws IOException {
    return exportedPackages().stream()
        .map(name -> "import " + name + ".*;\n")
        .collect(Collectors.joining());
  }

  /** The source folders of the modules that have no descriptor, as a search path. */
  static String sourcePathOfUnnamed() throws IOException {
    return sourceFolders().stream()
        .filter(folder -> !Files.exists(folder.resolve("module-info.java")))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static List<Path> sourceFolders() throws IOException {
    try (Stream<Path> modules = Files.list(ManualTest.ROOT)) {
      return modules
          .map(m -> m.resolve("src/main/java"))
          .filter(Files::isDirectory)
          .sorted()
          .toList();
    }
  }
}
