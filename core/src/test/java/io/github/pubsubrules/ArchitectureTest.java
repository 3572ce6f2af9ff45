package io.github.pubsubrules;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static io.github.pubsubrules.configuration.ObjectPath.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.ImmutableMap;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the order of the packages, the purity of the rules, and the bounds of the API. */
class ArchitectureTest {
  private static final String ROOT = "io.github.pubsubrules.";
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.pubsubrules");

  // A package uses only its own internal one and those of a lower level.
  private static final ImmutableMap<String, Integer> LEVELS =
      ImmutableMap.<String, Integer>builder()
          .put("internal", 0)
          .put("ua", 1)
          .put("call", 2)
          .put("metadata", 3)
          .put("settings", 3)
          .put("publisher", 4)
          .put("subscriber", 4)
          .put("configuration", 5)
          .put("configuration.check", 6)
          .put("configuration.file", 6)
          .put("configuration.tree", 6)
          .put("configuration.mapping", 7)
          .put("configuration.fit", 7)
          .put("configuration.update", 7)
          .put("configuration.plan", 8)
          .put("method", 8)
          .put("hosting", 8)
          .buildOrThrow();

  private static String layer(JavaClass type) {
    return type.getPackageName().substring(ROOT.length()).replace(".internal", "");
  }

  private static boolean isInternal(String packageName) {
    return packageName.endsWith(".internal");
  }

  private static boolean isVisible(HasModifiers element) {
    return !Collections.disjoint(
        element.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED));
  }

  private static boolean isApi(JavaClass type) {
    return isVisible(type)
        && !isInternal(type.getPackageName())
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  @Test
  void packagesUseOnlyThoseBelowThem() {
    assertThat(CORE.stream().map(ArchitectureTest::layer).distinct())
        .containsExactlyInAnyOrderElementsOf(LEVELS.keySet());
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> {
                      JavaClass used = use.getTargetClass().getBaseComponentType();
                      String user = layer(use.getOriginClass());
                      return used.getName().startsWith(ROOT)
                          && !layer(used).equals(user)
                          && LEVELS.get(layer(used)) >= LEVELS.get(user);
                    }))
        .isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + "(*)..").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void onlyPureLibrariesAreUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            ROOT + ".",
            "java.lang",
            "java.lang.annotation",
            "java.lang.invoke",
            "java.lang.runtime",
            "java.net",
            "java.nio.charset",
            "java.time",
            "java.time.temporal",
            "java.util",
            "java.util.function",
            "java.util.regex",
            "java.util.stream",
            "com.google.common.base",
            "com.google.common.collect",
            "com.google.common.math",
            "com.google.common.primitives",
            "com.google.errorprone.annotations",
            "com.google.errorprone.annotations.concurrent",
            "org.immutables.value",
            "org.jspecify.annotations")
        .check(CORE);
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.net")
                .and(
                    com.tngtech.archunit.base.DescribedPredicate.not(
                        JavaClass.Predicates.simpleName("URLDecoder"))))
        .check(CORE);
  }

  @Test
  void thereIsNoClockRandomSourceOrThread() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            ".*\\.(System|Runtime|Process\\w*|Thread\\w*|ClassLoader|Clock|InstantSource|Date|Calendar|Timer|Stopwatch|Ticker|\\w*Random)")
        .check(CORE);
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> !access.getTargetOwner().getName().startsWith(ROOT))
                .filter(
                    access ->
                        access
                            .getName()
                            .matches(
                                "now|random\\w*|shuffle|parallel\\w*|wait|notify\\w*|synchronized\\w+|memoize\\w*|printStackTrace|getDefault")))
        .isEmpty();
  }

  @Test
  void thereIsNoLock() throws IOException {
    // ArchUnit does not see a synchronized block, so this reads the sources.
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file))
            .as("%s", file)
            .doesNotContain("synchronized", "volatile");
      }
    }
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields().that().areStatic().should().beFinal().check(CORE);
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(
                    field ->
                        field.getModifiers().contains(JavaModifier.STATIC)
                            && !field.getModifiers().contains(JavaModifier.SYNTHETIC))
                .filter(field -> !isImmutable(field.getRawType())))
        .isEmpty();
  }

  private static boolean isImmutable(JavaClass type) {
    if (type.getName().startsWith(ROOT)) {
      return (isApi(type) || type.isEnum())
          && type.getFields().stream()
              .allMatch(field -> field.getModifiers().contains(JavaModifier.FINAL))
          && !type.getSimpleName().equals("Builder");
    }
    return type.isPrimitive()
        || type.getSimpleName()
            .matches(
                "String|Instant|UUID|Pattern|Optional|Comparator|CharMatcher|Immutable[A-Za-z]+");
  }

  @Test
  void noGeneratedOrInternalClassShowsInTheApi() {
    List<JavaClass> api = CORE.stream().filter(ArchitectureTest::isApi).toList();
    assertThat(api).extracting(JavaClass::getSimpleName).contains("PublisherRules", "Builder");
    for (JavaClass type : api) {
      List<JavaType> supertypes = new ArrayList<>(type.getInterfaces());
      type.getSuperclass().ifPresent(supertypes::add);
      Stream<JavaClass> inMembers =
          type.getAllMembers().stream()
              .filter(
                  member ->
                      isVisible(member)
                          && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
                          && member.getOwner().getName().startsWith(ROOT))
              .flatMap(member -> typesIn(type, member));
      assertThat(
              Stream.concat(
                      supertypes.stream()
                          .flatMap(parent -> parent.getAllInvolvedRawTypes().stream()),
                      inMembers)
                  .filter(shown -> shown.getName().startsWith(ROOT) && !isApi(shown)))
          .as(type.getName())
          .isEmpty();
    }
  }

  private static Stream<JavaClass> typesIn(JavaClass type, JavaMember member) {
    boolean inheritedConstructor =
        member.getName().equals("<init>") && !member.getOwner().equals(type);
    return inheritedConstructor ? Stream.empty() : member.getAllInvolvedRawTypes().stream();
  }

  @Test
  void theApiHasNoRecords() {
    assertThat(CORE.stream().filter(type -> isApi(type) && type.isRecord())).isEmpty();
  }

  @Test
  void theModuleExportsExactlyTheNonInternalPackages() {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of("target/classes"))
            .find("io.github.pubsubrules.core")
            .orElseThrow()
            .descriptor();
    assertThat(module.exports())
        .filteredOn(export -> !export.isQualified())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrderElementsOf(
            CORE.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !isInternal(name))
                .distinct()
                .toList());
    assertThat(module.exports())
        .filteredOn(ModuleDescriptor.Exports::isQualified)
        .extracting(ModuleDescriptor.Exports::source, ModuleDescriptor.Exports::targets)
        .containsExactlyInAnyOrder(
            tuple(
                ROOT + "internal",
                Set.of(ROOT + "files", ROOT + "tck", ROOT + "milo", ROOT + "live")),
            tuple(
                ROOT + "configuration.mapping.internal",
                Set.of(ROOT + "files", ROOT + "tck", ROOT + "milo", ROOT + "live")),
            tuple(
                ROOT + "ua.internal",
                Set.of(ROOT + "files", ROOT + "tck", ROOT + "milo", ROOT + "live")));
    assertThat(module.opens()).isEmpty();
  }
}
