package io.github.pubsubrules.live;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.method.PubSubMethod;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds for every page of the manual. It is in this module because this one sees all libraries. */
class ManualTest {
  private static final Path ROOT = Path.of("..", "..");
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  // Shared, so that the jars are opened once.
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, Locale.ROOT, UTF_8);

  @AfterAll
  static void closeJars() throws IOException {
    FILES.close();
  }

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String folder : List.of(".", "core/docs", "tck/docs")) {
      try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
      }
    }
    return pages;
  }

  static List<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (!javaBlocks(page).isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void everyJavaBlockCompilesAsPrinted(Path page, @TempDir Path classes) throws IOException {
    List<JavaFileObject> sources = javaBlocks(page).stream().map(ManualTest::source).toList();
    List<String> options = List.of("-proc:none", "-d", classes.toString());
    StringWriter errors = new StringWriter();

    boolean compiles = COMPILER.getTask(errors, FILES, null, options, null, sources).call();

    assertThat(compiles).withFailMessage("%s: %s", page, errors).isTrue();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : found("\\]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)", page)) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("a link in %s", page).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    assertThat(Files.readString(ROOT.resolve("README.md")))
        .contains(
            pages().stream()
                .map(page -> ROOT.relativize(page).toString().replace('\\', '/'))
                .filter(page -> !page.equals("README.md"))
                .toList());
  }

  @Test
  void theTableOfMethodsIsThatOfTheCore() throws IOException {
    List<String> inCore =
        Stream.concat(
                Arrays.stream(PubSubMethod.values()).map(PubSubMethod::browseName),
                Stream.of("CloseAndUpdate"))
            .toList();

    assertThat(found("\\| (\\w+)[^|]*\\| 9\\.1\\.", ROOT.resolve("core/docs/methods.md")))
        .map(row -> row.group(1))
        .containsExactlyInAnyOrderElementsOf(inCore);
  }

  private static List<String> javaBlocks(Path page) throws IOException {
    return found("(?s)```java\\R(.*?)```", page).stream().map(block -> block.group(1)).toList();
  }

  private static List<String> anchors(Path page) throws IOException {
    CharMatcher kept =
        CharMatcher.forPredicate(Character::isLetterOrDigit).or(CharMatcher.anyOf(" -_"));
    return found("(?m)^#+ (.*)", page).stream()
        .map(title -> kept.retainFrom(title.group(1)).replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  private static ImmutableList<MatchResult> found(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .collect(toImmutableList());
  }

  private static JavaFileObject source(String code) {
    URI name = URI.create("block:///" + code.hashCode() + ".java");
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return code;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }
}
