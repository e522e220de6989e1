package io.pivotry.bench;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.pivotry.api.Part;
import io.pivotry.bench.internal.cli.Cli;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

/** Which module may depend on which, and on what else. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          // The copies that the build makes of auto are generated, from classes that are checked.
          .withImportOption(location -> !location.contains("/prebuilt/copies/"))
          .importPackages("io.pivotry");

  @Test
  void modulesDependOnlyOnThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("api")
        .definedBy("io.pivotry.api..")
        .layer("classifiers")
        .definedBy("io.pivotry.classifiers..")
        .layer("rearrangers")
        .definedBy("io.pivotry.rearrangers..")
        .layer("samplers")
        .definedBy("io.pivotry.samplers..")
        .layer("sorters")
        .definedBy("io.pivotry.sorters..")
        .layer("composer")
        .definedBy("io.pivotry", "io.pivotry.internal..")
        .layer("files")
        .definedBy("io.pivotry.files..")
        .layer("bench")
        .definedBy("io.pivotry.bench..")
        .whereLayer("api")
        .mayNotAccessAnyLayer()
        .whereLayer("classifiers")
        .mayOnlyAccessLayers("api")
        .whereLayer("rearrangers")
        .mayOnlyAccessLayers("api")
        .whereLayer("samplers")
        .mayOnlyAccessLayers("api")
        .whereLayer("sorters")
        .mayOnlyAccessLayers("api")
        .whereLayer("files")
        .mayOnlyAccessLayers("api", "composer")
        .whereLayer("files")
        .mayOnlyBeAccessedByLayers("bench")
        .whereLayer("bench")
        .mayOnlyAccessLayers("api", "files", "composer", "classifiers", "samplers")
        .whereLayer("bench")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void eachPackageOfTheWorkbenchUsesOnlyThoseAfterIt() {
    List<String> packages =
        Stream.of("cli", "experiment", "measure", "theory", "data", "report")
            .map(name -> "io.pivotry.bench.internal." + name + "..")
            .toList();
    classes()
        .that()
        .resideInAPackage("io.pivotry.bench.internal..")
        .should()
        .resideInAnyPackage(packages.toArray(String[]::new))
        .check(CLASSES);
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theWorkbenchSeesOneInternalPackageOfTheComposer() {
    String door = "io.pivotry.internal.workbench";
    noClasses()
        .that()
        .resideInAPackage("io.pivotry.bench..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.pivotry.internal..").and(not(resideInAPackage(door))))
        .check(CLASSES);
    classes()
        .that()
        .resideInAPackage(door)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(door, "io.pivotry.bench..")
        .check(CLASSES);
  }

  @Test
  void filesAreSortedThroughThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("io.pivotry.files..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.pivotry.internal..", "io.pivotry.api.internal..")
        .check(CLASSES);
  }

  @Test
  void theWorkbenchSeesOnePackageOfFiles() {
    noClasses()
        .that()
        .resideInAPackage("io.pivotry.bench..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.pivotry.files..")
                .and(not(resideInAPackage("io.pivotry.files.internal"))))
        .check(CLASSES);
  }

  /** So each built-in part could have been a plug-in. */
  @Test
  void builtInPartsUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.pivotry.samplers..",
            "io.pivotry.classifiers..",
            "io.pivotry.rearrangers..",
            "io.pivotry.sorters..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.pivotry.api.internal..")
        .check(CLASSES);
  }

  /** So the composer reaches a built-in part as it does a stranger's: through the registry. */
  @Test
  void theComposerKnowsNoPartByItsClass() {
    noClasses()
        .that()
        .resideInAnyPackage("io.pivotry", "io.pivotry.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.pivotry.samplers..",
            "io.pivotry.classifiers..",
            "io.pivotry.rearrangers..",
            "io.pivotry.sorters..")
        .check(CLASSES);
  }

  /** The contract checks take the JDK's sort as their reference. */
  @Test
  void onlyTheSorterJdkCallsTheJdksSort() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.pivotry.bench..", "io.pivotry.files..", "..contract..")
        .and()
        .doNotHaveSimpleName("JdkSorter")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a sort of Arrays",
                (JavaMethodCall call) ->
                    call.getTargetOwner().isEquivalentTo(Arrays.class)
                        && call.getName().matches("sort|parallelSort")))
        .check(CLASSES);
  }

  @Test
  void theLibraryUsesNoneOfTheWorkbenchsDependencies() {
    classes()
        .that()
        .resideOutsideOfPackages("io.pivotry.bench..", "io.pivotry.files..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "",
            "io.pivotry..",
            "java..",
            "jdk.incubator.vector",
            "com.sun.management",
            "jakarta.inject",
            "com.google.inject..",
            "com.typesafe.config",
            "org.apache.commons.collections4..",
            "org.objectweb.asm..",
            "org.jspecify.annotations")
        .check(CLASSES);
  }

  /** Only these packages are compiled with the module, and loaded only if it is there. */
  @Test
  void theVectorApiStaysInVectorPackages() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..vector..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(CLASSES);
  }

  @Test
  void everyCommandIsRegistered() {
    assertThat(Cli.COMMANDS)
        .containsExactlyInAnyOrderElementsOf(
            CLASSES.stream()
                .filter(type -> type.isAnnotatedWith(Command.class))
                .filter(type -> !type.isEquivalentTo(Cli.class))
                .<Class<?>>map(JavaClass::reflect)
                .toList());
  }

  @Test
  void partsArePublicClassesInInternalPackages() {
    classes()
        .that()
        .areAnnotatedWith(Part.class)
        .should()
        .bePublic()
        .andShould()
        .resideInAPackage("..internal..")
        .check(CLASSES);
  }
}
