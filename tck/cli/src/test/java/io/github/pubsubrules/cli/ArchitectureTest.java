package io.github.pubsubrules.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The command line parses and prints. The work is the libraries'. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.pubsubrules.cli");

  @Test
  void usesTheApiOfTheClientAndTheLiveKit() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "io.github.pubsubrules.milo..internal..",
                    "io.github.pubsubrules.live.internal..")
                .and(not(resideInAPackage("io.github.pubsubrules.live.internal.reference"))))
        .check(CLASSES);
  }

  @Test
  void talksToNoServerItself() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.milo.opcua.sdk.client..",
            "org.eclipse.milo.opcua.stack.transport..",
            "java.net..")
        .check(CLASSES);
  }

  @Test
  void printsOnlyThroughWritersThatReportAFailure() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }
}
