package io.github.pubsubrules.tck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the kit's packages may use and show. */
class ArchitectureTest {
  private static final JavaClasses KIT = new ClassFileImporter().importPath("target/classes");

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static boolean isApi(JavaClass type) {
    return isVisible(type.getModifiers())
        && !type.getPackageName().endsWith(".internal")
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  @Test
  void theRunnerNeedsNoTestFramework() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..tck.junit..", "..tck.arbitraries..", "..tck.assertions..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.junit..",
            "org.opentest4j..",
            "net.jqwik..",
            "org.assertj..",
            "..tck.junit..",
            "..tck.arbitraries..",
            "..tck.assertions..")
        .check(KIT);
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("junit")
        .definedBy("..tck.junit..")
        .layer("runner")
        .definedBy("..tck")
        .layer("script")
        .definedBy("..tck.script..")
        .layer("json")
        .definedBy("..tck.json..")
        .layer("adapter")
        .definedBy("..tck.adapter..")
        .layer("arbitraries")
        .definedBy("..tck.arbitraries..")
        .layer("assertions")
        .definedBy("..tck.assertions..")
        .layer("standing")
        .definedBy("..tck.standing..")
        .layer("expected")
        .definedBy("..tck.expected..")
        .whereLayer("junit")
        .mayOnlyAccessLayers("standing", "runner", "adapter")
        .whereLayer("standing")
        .mayOnlyAccessLayers("runner", "expected")
        .whereLayer("expected")
        .mayNotAccessAnyLayer()
        .whereLayer("runner")
        .mayOnlyAccessLayers("script", "json", "adapter", "expected")
        .whereLayer("script")
        .mayOnlyAccessLayers("json", "adapter")
        .whereLayer("json")
        .mayOnlyAccessLayers("adapter")
        .whereLayer("adapter")
        .mayNotAccessAnyLayer()
        .whereLayer("arbitraries")
        .mayNotAccessAnyLayer()
        .whereLayer("assertions")
        .mayNotAccessAnyLayer()
        .check(KIT);
  }

  @Test
  void noJacksonOrInternalTypeShowsInTheApi() {
    List<JavaClass> shown = new ArrayList<>();
    KIT.stream()
        .filter(ArchitectureTest::isApi)
        .forEach(
            type -> {
              Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                  .forEach(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
              type.getMembers().stream()
                  .filter(member -> isVisible(member.getModifiers()))
                  .map(JavaMember::getAllInvolvedRawTypes)
                  .forEach(shown::addAll);
              type.getCodeUnits().stream()
                  .filter(unit -> isVisible(unit.getModifiers()))
                  .forEach(unit -> shown.addAll(unit.getExceptionTypes()));
            });
    assertThat(shown)
        .extracting(JavaClass::getName)
        .contains(Case.class.getName())
        .noneMatch(name -> name.startsWith("com.fasterxml.") || name.contains(".internal."));
  }
}
