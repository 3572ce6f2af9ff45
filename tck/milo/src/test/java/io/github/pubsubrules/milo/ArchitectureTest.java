package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import io.github.pubsubrules.method.PubSubMethod;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Holds the one way that a call takes: handler, rule, commit, nodes. */
class ArchitectureTest {
  private static final String MILO = "io.github.pubsubrules.milo";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(MILO);

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    Architectures.layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitectureIgnoring(
            JavaClass.Predicates.simpleName("package-info"))
        .layer("entry")
        .definedBy(
            JavaClass.Predicates.belongToAnyOf(
                PubSubModel.class,
                PubSubOptions.class,
                StateListener.class,
                ConfigurationFiles.class,
                ConfigurationFileException.class))
        .layer("server")
        .definedBy(MILO + ".internal.server")
        .layer("methods")
        .definedBy(MILO + ".internal.methods")
        .layer("model")
        .definedBy(
            JavaClass.Predicates.resideInAPackage(MILO + ".internal.model")
                .or(
                    JavaClass.Predicates.belongToAnyOf(
                        ConfigurationHook.class, MiloAddressSpace.class)))
        .layer("nodes")
        .definedBy(MILO + ".internal.nodes")
        .layer("file")
        .definedBy(MILO + ".internal.file")
        .layer("client")
        .definedBy(MILO + ".client..")
        .layer("values")
        .definedBy(
            JavaClass.Predicates.resideInAPackage(MILO + ".internal.values")
                .or(JavaClass.Predicates.belongToAnyOf(MiloValues.class)))
        .whereLayer("entry")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("client")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("entry")
        .whereLayer("methods")
        .mayOnlyBeAccessedByLayers("entry", "server")
        .whereLayer("model")
        .mayOnlyBeAccessedByLayers("entry", "server", "methods")
        .whereLayer("nodes")
        .mayOnlyBeAccessedByLayers("entry", "server", "methods", "model")
        .whereLayer("file")
        .mayOnlyBeAccessedByLayers("methods", "model")
        .check(CLASSES);
  }

  @Test
  void noClassPicksAMethodOfTheTable() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                .filter(
                    access ->
                        access.getTargetOwner().isEquivalentTo(PubSubMethod.class)
                            || Arrays.stream(PubSubMethod.values())
                                .anyMatch(
                                    method -> access.getName().endsWith("_" + method.browseName())))
                .map(Object::toString))
        .isEmpty();
  }

  @Test
  void theApiShowsNoInternalClass() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(ArchitectureTest::isInternal)))
        .isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }
}
