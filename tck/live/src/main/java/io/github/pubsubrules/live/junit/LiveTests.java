package io.github.pubsubrules.live.junit;

import io.github.pubsubrules.live.LiveOptions;
import io.github.pubsubrules.live.LiveReport;
import io.github.pubsubrules.live.LiveRun;
import io.github.pubsubrules.tck.Case;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.junit.KitTests;
import io.github.pubsubrules.tck.junit.internal.CaseTests;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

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
 * early, and prints what the server did not remove.
 */
public final class LiveTests {
  private LiveTests() {}

  /**
   * Returns the kit's own cases, for an anonymous client without security.
   *
   * @throws IOException with the cause and what to do, if nothing can run
   */
  public static Stream<DynamicNode> of(String endpoint) throws IOException {
    return cases(LiveRun.connect(endpoint, LiveOptions.defaults()), Cases.builtIn());
  }

  /**
   * Returns these cases on a run. JUnit closes the stream after the tests, and that closes the run.
   */
  public static Stream<DynamicNode> cases(LiveRun run, List<Case> cases) {
    DynamicNode last =
        DynamicTest.dynamicTest("the run came to its end", () -> checkEnd(run.report()));
    return Stream.concat(CaseTests.of(run::run, cases), Stream.of(last)).onClose(run::close);
  }

  private static void checkEnd(LiveReport report) {
    report
        .leftovers()
        .ifPresent(
            left -> left.forEach(element -> System.out.println("LEFT on the server: " + element)));
    report.whyInconclusive().ifPresent(Assertions::fail);
    Assertions.assertTrue(
        report.leftovers().isPresent(), "the server cannot be asked what is left on it");
  }
}
