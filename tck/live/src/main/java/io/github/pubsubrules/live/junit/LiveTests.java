package io.github.pubsubrules.live.junit;

import io.github.pubsubrules.live.LiveOptions;
import io.github.pubsubrules.live.LiveReport;
import io.github.pubsubrules.live.LiveRun;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.ExpectedFailures;
import io.github.pubsubrules.tck.junit.KitTests;
import io.github.pubsubrules.tck.junit.internal.CaseTests;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;

/**
 * Makes JUnit 5 dynamic tests of the cases on a live server, as {@link KitTests} does for an
 * adapter.
 *
 * <pre><code>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; pubSubRules() throws IOException {
 *   return LiveTests.of("opc.tcp://127.0.0.1:4840");
 * }
 * </code></pre>
 *
 * <p>The tests change the server as {@link LiveRun} describes. A last one fails if the run stopped
 * early or has {@link LiveReport#serverFailures}, and prints what the server did not remove. The
 * system properties of {@link KitTests} apply.
 */
public final class LiveTests {
  private LiveTests() {}

  /**
   * Returns the kit's own cases, for an anonymous client without security.
   *
   * @throws IOException with the cause and what to do, if nothing can run
   */
  public static Stream<DynamicNode> of(String endpoint) throws IOException {
    return of(endpoint, ExpectedFailures.none());
  }

  /** Like {@link #of(String)}, for a server with known failures. */
  public static Stream<DynamicNode> of(String endpoint, ExpectedFailures expected)
      throws IOException {
    return cases(LiveRun.connect(endpoint, LiveOptions.defaults()), Cases.builtIn(), expected);
  }

  /**
   * Returns these cases on a run. JUnit closes the stream after the tests, and that closes the run.
   */
  public static Stream<DynamicNode> cases(LiveRun run, List<Case> cases) {
    return cases(run, cases, ExpectedFailures.none());
  }

  /** Like {@link #cases(LiveRun, List)}, for a server with known failures. */
  public static Stream<DynamicNode> cases(
      LiveRun run, List<Case> cases, ExpectedFailures expected) {
    DynamicNode last =
        CaseTests.named(
            "the run came to its end", () -> checkEnd(run.report().withExpectedFailures(expected)));
    return Stream.concat(new CaseTests(expected).of(run::run, cases), Stream.of(last))
        .onClose(run::close);
  }

  private static void checkEnd(LiveReport report) throws IOException {
    Optional<Path> list = CaseTests.listToWrite();
    if (list.isPresent()) {
      report.writeExpectedFailures(list.get());
    }
    List<String> faults = new ArrayList<>(report.serverFailures());
    report.whyInconclusive().ifPresent(faults::add);
    report
        .leftovers()
        .ifPresentOrElse(
            left -> left.forEach(element -> System.out.println("LEFT on the server: " + element)),
            () -> faults.add("the server cannot be asked what is left on it"));
    if (!faults.isEmpty()) {
      throw CaseTests.failure(String.join("\n", faults), null);
    }
  }
}
