package io.github.pubsubrules.files;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the module's layers, its dependencies and the bounds of its API. */
class ArchitectureTest {
  private static final String API = "io.github.pubsubrules.files";
  private static final String CODEC = API + ".internal";
  private static final JavaClasses FILES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(API);

  @Test
  void theApiUsesTheCodecAndNotTheReverse() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("API")
        .definedBy(API)
        .layer("codec")
        .definedBy(CODEC)
        .layer("text")
        .definedBy(CODEC + ".text")
        .whereLayer("text")
        .mayOnlyBeAccessedByLayers("API")
        .whereLayer("API")
        .mayNotBeAccessedByAnyLayer()
        .check(FILES);
  }

  @Test
  void theCodecDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage(CODEC)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io", "java.net..", "java.nio.channels..", "java.nio.file..")
        .check(FILES);
  }

  @Test
  void onlyTheCoresValuesGuavaAndTheParsersAreUsed() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            API + "..",
            "io.github.pubsubrules.ua..",
            "io.github.pubsubrules.configuration",
            "io.github.pubsubrules.configuration.file",
            "io.github.pubsubrules.configuration.mapping.internal",
            "io.github.pubsubrules.internal",
            "java..",
            "javax.xml..",
            "com.fasterxml.jackson.core..",
            "com.google.common..",
            "com.google.errorprone.annotations",
            "org.jspecify.annotations")
        .check(FILES);
  }

  @Test
  void noInternalClassShowsInTheApi() {
    assertThat(
            FILES.stream()
                .filter(type -> type.getPackageName().equals(API))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getName))
        .contains(Path.class.getName())
        .noneMatch(name -> name.contains(".internal."));
  }

  @Test
  void theModuleNeedsNoStackAndExportsItsApi() {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of("target/classes")).find(API).orElseThrow().descriptor();

    assertThat(module.requires())
        .filteredOn(
            needed -> !needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .extracting(ModuleDescriptor.Requires::name)
        .containsExactlyInAnyOrder(
            "java.base", "java.xml", "com.fasterxml.jackson.core", "io.github.pubsubrules.core");
    assertThat(module.exports())
        .extracting(ModuleDescriptor.Exports::source, ModuleDescriptor.Exports::isQualified)
        .containsExactlyInAnyOrder(tuple(API, false), tuple(CODEC, true));
  }
}
