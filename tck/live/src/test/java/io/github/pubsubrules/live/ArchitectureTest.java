package io.github.pubsubrules.live;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.pubsubrules.method.PubSubMethod;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String LIVE = "io.github.pubsubrules.live";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(LIVE);

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("junit")
        .definedBy(LIVE + ".junit")
        .layer("api")
        .definedBy(LIVE)
        .layer("report")
        .definedBy(LIVE + ".internal.report")
        .layer("reference")
        .definedBy(LIVE + ".internal.reference")
        .layer("run")
        .definedBy(LIVE + ".internal.run")
        .layer("variables")
        .definedBy(LIVE + ".internal.variables")
        .layer("server")
        .definedBy(LIVE + ".internal.server")
        .layer("adapt")
        .definedBy(LIVE + ".internal.adapt")
        .layer("guard")
        .definedBy(LIVE + ".internal.guard")
        .layer("observed")
        .definedBy(LIVE + ".internal.observed")
        .whereLayer("junit")
        .mayOnlyAccessLayers("api")
        .whereLayer("api")
        .mayOnlyAccessLayers("report", "reference", "run", "server", "observed")
        .whereLayer("report")
        .mayOnlyAccessLayers("observed")
        .whereLayer("reference")
        .mayOnlyAccessLayers("server")
        .whereLayer("run")
        .mayOnlyAccessLayers("variables", "server", "guard", "adapt", "observed")
        .whereLayer("adapt")
        .mayNotAccessAnyLayer()
        .whereLayer("variables")
        .mayOnlyAccessLayers("server")
        .whereLayer("server")
        .mayOnlyAccessLayers("guard", "observed")
        .whereLayer("observed")
        .mayNotAccessAnyLayer()
        .whereLayer("guard")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyTheReferenceServerUsesMiloItself() {
    noClasses()
        .that()
        .resideOutsideOfPackage(LIVE + ".internal.reference")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.milo..")
        .check(CLASSES);
  }

  @Test
  void theCommandLineCanDoWithoutTestLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage(LIVE + ".junit")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.junit..", "net.jqwik..", "org.assertj..")
        .check(CLASSES);
  }

  @Test
  void theApiShowsNothingInternal() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !isInternal(type))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(method -> method.getAllInvolvedRawTypes().stream()))
        .isNotEmpty()
        .noneMatch(ArchitectureTest::isInternal);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  @Test
  void onlyThreeClassesNameAMethodOfTheTable() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.getFieldAccessesFromSelf().stream()
                            .anyMatch(
                                access ->
                                    access.getTargetOwner().isEquivalentTo(PubSubMethod.class))))
        .extracting(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder("SetUpMethods", "Reservations", "MethodGuard");
  }
}
