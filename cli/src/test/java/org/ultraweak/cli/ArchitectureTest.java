package org.ultraweak.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The command line has every library module on its class path, so their rules stand here. */
class ArchitectureTest {
  private static final String CORE = "org.ultraweak.core..";

  /** Each module by its package, and the others that its source may name. */
  private static final String LAYOUT =
      """
      core:
      helmholtz: core
      maxwell: core
      waveguide: core helmholtz maxwell
      envelope: core maxwell waveguide
      amplifier: core maxwell waveguide envelope
      scattering: core helmholtz maxwell
      io: core
      study: core io
      cli: core helmholtz maxwell waveguide envelope amplifier scattering io study
      cluster: core
      examples: core helmholtz maxwell waveguide envelope amplifier scattering io study
      benchmarks: core helmholtz maxwell waveguide envelope amplifier scattering io study
      """;

  private static final Pattern PACKAGE = Pattern.compile("(?m)^package org\\.ultraweak\\.(\\w+)");

  /** A name in quotes is looked up when the program runs, so it need not be there. */
  private static final Pattern NAMED = Pattern.compile("(?<![\"\\w])org\\.ultraweak\\.(\\w+)");

  private static JavaClasses classes;

  /** The classes of cli and the modules below it, whatever else is on the class path. */
  @BeforeAll
  static void importClasses() throws IOException {
    Set<String> names = new HashSet<>();
    Modules.sources().forEach(source -> names.add(topLevelName(source.toUri().toString())));
    names.removeIf(name -> name.matches("(cluster|examples|benchmarks)/.*"));
    classes =
        new ClassFileImporter()
            .withImportOption(place -> names.contains(topLevelName(place.asURI().toString())))
            .importPackages("org.ultraweak");
  }

  private static String topLevelName(String file) {
    return file.replaceFirst(".*/org/ultraweak/", "").replaceFirst("[$.].*", "");
  }

  /** This reads the source, and so covers the modules above cli too. */
  @Test
  void importsPointTowardsTheCore() throws IOException {
    Map<String, List<String>> allowed = new HashMap<>();
    LAYOUT.lines().map(line -> List.of(line.split("[: ]+"))).forEach(l -> allowed.put(l.get(0), l));
    List<String> wrong = new ArrayList<>();
    for (Path source : Modules.sources()) {
      String code = Files.readString(source).replaceAll("(?s)/\\*.*?\\*/", "");
      Matcher own = PACKAGE.matcher(code);
      if (own.find()) {
        NAMED
            .matcher(code)
            .results()
            .filter(name -> !allowed.getOrDefault(own.group(1), List.of()).contains(name.group(1)))
            .forEach(name -> wrong.add(source + " names " + name.group()));
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.ultraweak.(**)").should().beFreeOfCycles().check(classes);
  }

  @Test
  void theCoreKnowsNoPhysics() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .should()
        .haveNameMatching(".*(Maxwell|Helmholtz|Acoustic|Electric|Magnetic|Fibre|Material).*")
        .check(classes);
  }

  @Test
  void theCoreUsesOnlyTheLanguageAndNumericalLibraries() {
    classes()
        .that()
        .resideInAPackage(CORE)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    CORE,
                    "",
                    "java.lang..",
                    "java.math..",
                    "java.util..",
                    "java.nio",
                    "org.jspecify..",
                    "org.apache.commons.math3..",
                    "org.bytedeco..",
                    "org.ejml..",
                    "org.jblas..")
                .or(type(Serializable.class))
                .or(type(PrintStream.class))
                // These load further copies of JBLAS from its own jar.
                .or(belongToAnyOf(URLClassLoader.class, URL.class))
                .or(belongToAnyOf(ProtectionDomain.class, CodeSource.class)))
        .because("files and Spark belong to other modules")
        .check(classes);
  }

  @Test
  void onlyIoStudiesAndTheCommandLineTouchFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.ultraweak.io..", "org.ultraweak.study..", "org.ultraweak.cli..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.nio\\.(file|channels)\\..*|java\\.io\\.(RandomAccess)?File.*")
        .check(classes);
  }
}
