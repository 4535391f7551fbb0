package org.ultraweak.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.PrintStream;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import org.junit.jupiter.api.Test;

/** The command line has every library module on its class path, so their rules stand here. */
class ArchitectureTest {
  private static final String CORE = "org.ultraweak.core..";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ultraweak");

  @Test
  void importsPointTowardsTheCore() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInAnyPackage("org.ultraweak..");
    for (String name :
        "core helmholtz maxwell waveguide envelope scattering io study cli".split(" ")) {
      modules = modules.layer(name).definedBy("org.ultraweak." + name + "..");
    }
    modules = modules.ensureAllClassesAreContainedInArchitecture();
    modules = modules.whereLayer("core").mayNotAccessAnyLayer();
    modules = modules.whereLayer("helmholtz").mayOnlyAccessLayers("core");
    modules = modules.whereLayer("maxwell").mayOnlyAccessLayers("core");
    modules = modules.whereLayer("io").mayOnlyAccessLayers("core");
    modules = modules.whereLayer("study").mayOnlyAccessLayers("core", "io");
    modules = modules.whereLayer("waveguide").mayOnlyAccessLayers("core", "maxwell", "helmholtz");
    modules = modules.whereLayer("envelope").mayOnlyAccessLayers("core", "maxwell", "waveguide");
    modules = modules.whereLayer("scattering").mayOnlyAccessLayers("core", "maxwell", "helmholtz");
    modules.check(CLASSES);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.ultraweak.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreKnowsNoPhysics() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .should()
        .haveNameMatching(".*(Maxwell|Helmholtz|Acoustic|Electric|Magnetic|Fibre|Material).*")
        .check(CLASSES);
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
        .check(CLASSES);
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
        .check(CLASSES);
  }
}
