package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.PackageTree;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks that everything exported is described, and compiles every example in the Javadoc. An
 * example is a {@code code} tag inside a {@code pre} element, and holds statements that declare all
 * that they use. It sees the exported packages and the imports of {@link #FRAME}, and may start
 * with imports of its own.
 */
class JavadocTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\s*\\{@code(.*?)}\\s*</pre>");
  private static final Pattern IMPORT = Pattern.compile("(?m)^\\s*import [^;]+;");

  /** The types at which a user starts. */
  private static final String ENTRY_POINTS =
      """
      FirstOrderSystem Coefficient BoundaryCondition Boundaries TestNorm Section Sections Mesh
      Problem Solver Solution Adaptivity Guide Segment Run End GuideAdaptivity ReducedGuide
      Stability Modes ModeSearch
      Acoustics AcousticModes DuctModes Maxwell Material MaxwellModes RectangleModes
      Envelope Fibre Slab OpenSection Light Span Course Propagation Beam
      Device CrossSection Study Sweep LinePlot Gmsh Vtu Touchstone Spark
      GratingSolver PlateScatterer Rod MediumSolver OrthogonalitySampling PlateSampling
      """;

  private static final String FRAME =
      """
      import static org.ultraweak.core.form.Derivatives.*;
      import java.nio.file.*;
      import java.util.*;
      import java.util.function.*;
      import org.apache.commons.math3.complex.Complex;
      import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
      %s
      class Example%d {
        public static void main(String[] args) throws Exception {
          %s
        }
      }
      """;

  private static List<DocumentedMember> members;

  @TempDir Path folder;

  /** Source text, under the name that messages give it. */
  private static final class Text extends SimpleJavaFileObject {
    private final String name;
    private final String code;

    Text(String name, String code) {
      super(URI.create("text:/Text" + Integer.toHexString(code.hashCode()) + ".java"), Kind.SOURCE);
      this.name = name;
      this.code = code;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return code;
    }
  }

  @BeforeAll
  static void parse() throws IOException {
    try (var files =
        ToolProvider.getSystemJavaCompiler()
            .getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      members = DocumentedMember.parse(files.getJavaFileObjectsFromPaths(Modules.sources()));
    }
  }

  @Test
  void everyExportedMemberIsDescribed() throws IOException {
    Set<String> exported = Modules.exportedPackages();
    List<String> omissions =
        members.stream()
            .filter(member -> exported.contains(member.packageName()))
            .flatMap(member -> member.omissions().stream())
            .toList();
    assertTrue(omissions.isEmpty(), String.join("\n", omissions));
  }

  @Test
  void everyExportedPackageIsDescribed() throws IOException {
    Set<String> bare = Modules.exportedPackages();
    members.stream()
        .filter(member -> member.tree() instanceof PackageTree && !member.comment().isBlank())
        .forEach(member -> bare.remove(member.packageName()));
    assertEquals(Set.of(), bare);
  }

  @Test
  void everyEntryPointHasAnExample() {
    Set<String> bare = new TreeSet<>(List.of(ENTRY_POINTS.split("\\s+")));
    members.stream()
        .filter(member -> EXAMPLE.matcher(member.comment()).find())
        .forEach(member -> bare.remove(member.typeName()));
    assertEquals(Set.of(), bare);
  }

  @Test
  void omissionsAreFound() throws IOException {
    String code =
        """
        /** A point. */ public record Bare(int x) {
          public void undescribed() {}
          /** Fails. */ public void fail() { throw new IllegalStateException(); }
          void hidden() {}
        }
        """;
    assertEquals(
        List.of(
            "Bare.java:1 has no @param x",
            "Bare.java:2 has no description",
            "Bare.java:3 has no @throws IllegalStateException"),
        DocumentedMember.parse(List.of(new Text("Bare.java", code))).stream()
            .flatMap(member -> member.omissions().stream())
            .toList());
  }

  @Test
  void everyExampleCompiles() throws IOException {
    List<String> errors = errors(members);
    assertTrue(errors.isEmpty(), String.join("\n", errors));
  }

  @Test
  void aWrongExampleIsFound() throws IOException {
    String code =
        "/** <pre>{@code org.ultraweak.cluster.Spark.connect(\"\"); Sections.square(1); }</pre> */ class Wrong {}";
    List<String> errors = errors(DocumentedMember.parse(List.of(new Text("Wrong.java", code))));
    assertEquals(1, errors.size());
    assertTrue(errors.get(0).matches("(?s)Wrong.java:1: .*square.*"), errors.get(0));
  }

  private List<String> errors(List<DocumentedMember> documented) throws IOException {
    String exported = Modules.imports();
    List<Text> examples = new ArrayList<>();
    for (DocumentedMember member : documented) {
      for (var example : EXAMPLE.matcher(member.comment()).results().toList()) {
        StringBuilder imports = new StringBuilder(exported);
        IMPORT.matcher(example.group(1)).results().forEach(line -> imports.append(line.group()));
        imports.append(preferred(member.packageName(), imports.toString()));
        String statements = IMPORT.matcher(example.group(1)).replaceAll("");
        examples.add(
            new Text(member.place(), FRAME.formatted(imports, examples.size(), statements)));
      }
    }
    assertFalse(examples.isEmpty());
    var messages = new DiagnosticCollector<JavaFileObject>();
    // A module that is not on the class path, as cluster is not, is read from its source. Its own
    // errors for want of Spark are passed over.
    var options =
        List.of(
            "-proc:none",
            "-implicit:none",
            "-Xmaxerrs",
            "10000",
            "--should-stop=ifError=FLOW",
            "-encoding",
            "UTF-8",
            "-sourcepath",
            Modules.sourcePathOfUnnamed(),
            "-d",
            folder.toString());
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, messages, options, null, examples)
        .call();
    return messages.getDiagnostics().stream()
        .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
        .filter(message -> examples.contains(message.getSource()))
        .map(message -> message.getSource().getName() + ": " + message.getMessage(Locale.ROOT))
        .toList();
  }

  /**
   * Imports that settle a name which two packages use: the example's own import wins, then its
   * package, then the core.
   */
  private static String preferred(String own, String given) throws IOException {
    Set<String> exported = Modules.exportedPackages();
    Map<String, String> packages = new TreeMap<>();
    for (DocumentedMember member : members) {
      String name = member.packageName();
      if (member.visible()
          && member.tree() instanceof ClassTree type
          && member.place().matches("(.*\\W)?" + type.getSimpleName() + "\\.java:.*")
          && !given.contains("." + type.getSimpleName() + ";")) {
        if (name.equals(own)) {
          packages.put(type.getSimpleName().toString(), name);
        } else if (exported.contains(name) && name.startsWith("org.ultraweak.core")) {
          packages.putIfAbsent(type.getSimpleName().toString(), name);
        }
      }
    }
    return packages.entrySet().stream()
        .map(type -> "import " + type.getValue() + "." + type.getKey() + ";\n")
        .collect(Collectors.joining());
  }
}
