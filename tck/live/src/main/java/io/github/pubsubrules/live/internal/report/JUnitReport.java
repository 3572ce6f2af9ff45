package io.github.pubsubrules.live.internal.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import io.github.pubsubrules.tck.expected.internal.FailureList;
import io.github.pubsubrules.tck.standing.internal.Standing;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a run as JUnit XML: a suite for each conformance unit, with the rule as a case's class.
 * What belongs to no case is in a last suite, so that no broken run looks green.
 */
public final class JUnitReport {
  private static final String SERVER = FailureList.SERVER;

  /** How a test ended, by the name of its element. */
  private enum End {
    FAILURE("failure"),
    ERROR("error"),
    SKIPPED("skipped"),
    PASSED("system-out");

    final String element;

    End(String element) {
      this.element = element;
    }

    static End of(Standing standing, boolean crashed) {
      return switch (standing) {
        case FAILED -> crashed ? ERROR : FAILURE;
        case NO_LONGER_FAILS -> FAILURE;
        case FAILED_AS_EXPECTED, SKIPPED -> SKIPPED;
        case DIFFERED, PASSED -> PASSED;
      };
    }
  }

  private record Test(
      String className, String name, Duration time, End end, String message, String text) {}

  private final XMLStreamWriter xml;
  private final Assessment assessment;

  private JUnitReport(XMLStreamWriter xml, Assessment assessment) {
    this.xml = xml;
    this.assessment = assessment;
  }

  /** Writes UTF-8. */
  public static void write(Assessment assessment, OutputStream out) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      new JUnitReport(xml, assessment).writeDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Test testOf(CaseResult result) {
    Standing standing = assessment.standing(result);

    boolean hasSteps = result.verdict() == Verdict.FAIL || result.verdict() == Verdict.DIFFERS;
    return new Test(
        result.testCase().rule().toString(),
        result.testCase().id(),
        requireNonNull(assessment.run().timed().get(result)),
        End.of(standing, result.crash().isPresent()),
        standing.message(result.reason()),
        hasSteps ? assessment.details(result) : "");
  }

  private List<Test> testsOfServer() {
    List<Test> tests = new ArrayList<>();
    for (Assessment.ServerEntry entry : assessment.serverEntries()) {
      tests.add(
          new Test(
              SERVER,
              entry.id(),
              Duration.ZERO,
              End.of(entry.standing(), entry.isCrash()),
              entry.standing().message(entry.summary()),
              entry.text()));
    }
    Optional<String> cause = assessment.run().whyInconclusive();
    String left = String.join("\n", assessment.run().leftoverLines());
    if (cause.isPresent() || !left.isEmpty()) {
      tests.add(
          new Test(
              SERVER,
              "the run came to its end",
              Duration.ZERO,
              cause.isPresent() ? End.ERROR : End.PASSED,
              cause.orElse(""),
              left));
    }
    return tests;
  }

  private void writeDocument() throws XMLStreamException {
    Map<String, List<Test>> suites = new LinkedHashMap<>();
    Groups.byUnit(assessment.run().results())
        .forEach((unit, results) -> suites.put(unit, results.stream().map(this::testOf).toList()));
    suites.put(SERVER, testsOfServer());
    suites.values().removeIf(List::isEmpty);

    xml.writeStartDocument("UTF-8", "1.0");
    startWithTotals(
        "testsuites", "pubsub-rules", suites.values().stream().flatMap(List::stream).toList());
    for (Map.Entry<String, List<Test>> suite : suites.entrySet()) {
      startWithTotals("testsuite", suite.getKey(), suite.getValue());
      xml.writeStartElement("properties");
      writeProperty("product", assessment.run().server().product());
      writeProperty("endpoint", assessment.run().endpoint());
      xml.writeEndElement();
      for (Test test : suite.getValue()) {
        writeTest(test);
      }
      endOnNewLine();
    }
    endOnNewLine();
    xml.writeCharacters("\n");
  }

  private void writeProperty(String name, String value) throws XMLStreamException {
    xml.writeEmptyElement("property");
    xml.writeAttribute("name", name);
    xml.writeAttribute("value", value);
  }

  private void writeTest(Test test) throws XMLStreamException {
    start("testcase", test.name, List.of(test));
    xml.writeAttribute("classname", test.className);
    if (test.end != End.PASSED || !test.text.isEmpty()) {
      xml.writeStartElement(test.end.element);
      if (test.end != End.PASSED) {
        xml.writeAttribute("message", test.message);
      }
      xml.writeCharacters(test.text);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void startWithTotals(String element, String name, List<Test> tests)
      throws XMLStreamException {
    Multiset<End> counts = HashMultiset.create(Lists.transform(tests, Test::end));
    start(element, name, tests);
    xml.writeAttribute("tests", String.valueOf(tests.size()));
    xml.writeAttribute("failures", String.valueOf(counts.count(End.FAILURE)));
    xml.writeAttribute("errors", String.valueOf(counts.count(End.ERROR)));
    xml.writeAttribute("skipped", String.valueOf(counts.count(End.SKIPPED)));
  }

  private void start(String element, String name, List<Test> tests) throws XMLStreamException {
    long millis = tests.stream().mapToLong(test -> test.time.toMillis()).sum();
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", name);
    xml.writeAttribute("time", BigDecimal.valueOf(millis, 3).toPlainString());
  }

  private void endOnNewLine() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }
}
