package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the manual's Java against the exported packages alone, and runs it. */
class SnippetsTest {
  /** The first two quote examples in pieces, and the third needs Spark. Their modules test them. */
  private static final List<String> ELSEWHERE =
      List.of("tutorial-equation.md", "formulation.md", "cluster.md");

  private static final Pattern CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");

  /** What a snippet may take as given. */
  private static final String FRAME =
      """
      import static org.ultraweak.core.form.Derivatives.*;
      import java.nio.file.*;
      import java.util.*;
      import org.apache.commons.math3.complex.Complex;
      import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
      %s
      public class Snippet {
        static Acoustics air = new Acoustics(2, 2);
        static FirstOrderSystem system = air.system(Coefficient.ONE);
        static Variable u = air.pressure();
        static Variable sigma = air.velocity();
        static End port = End.port(air.admittance(Coefficient.ONE), DuctModes.of(1, 2));
        static Guide guide = Guide.of(Mesh.of(Sections.interval(0, 1), 5),
            Boundaries.everywhere(air.hard()), Segment.of(system, 4, 4), port, port, 1e-2);
        static Problem problem = Problem.of(system, Mesh.of(Sections.rectangle(1, 1, 2, 2), 3),
            Boundaries.everywhere(BoundaryCondition.essential(u, Coefficient.ONE)));
        static Solution solution = problem.solve();

        public static void main(String[] args) throws Exception {
      %s
        }
      }
      """;

  @TempDir Path folder;

  static List<Named<String>> snippets() throws IOException {
    List<Named<String>> snippets = new ArrayList<>();
    for (Page page : Page.all()) {
      if (!ELSEWHERE.contains(page.file().getFileName().toString())) {
        page.blocks("java").forEach(code -> snippets.add(Named.of(page.toString(), code)));
      }
    }
    return snippets;
  }

  @ParameterizedTest
  @MethodSource("snippets")
  void compiles(String code) throws IOException {
    compile(code);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("snippets")
  void runs(String code) throws Exception {
    Path mesh = ManualTest.ROOT.resolve("cli/src/test/resources/stored/0.1.0/box.msh");
    Files.copy(mesh, folder.resolve("section.msh"));
    Files.copy(
        ManualTest.ROOT.resolve("examples/cases/magic-tee.msh"), folder.resolve("solid.msh"));
    String here = folder.toString().replace('\\', '/');
    String name = compile(code.replace("Path.of(", "Path.of(\"" + here + "\", "));
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
  }

  /** Gives the name of the class. */
  private String compile(String code) throws IOException {
    assertFalse(code.isBlank());
    Matcher whole = CLASS.matcher(code);
    boolean framed = !whole.find();
    String name = framed ? "Snippet" : whole.group(1);
    Path source = folder.resolve(name + ".java");
    Files.writeString(source, framed ? FRAME.formatted(Modules.imports(), code) : code);
    var errors = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", source.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
    return name;
  }
}
