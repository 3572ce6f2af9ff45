package io.github.pubsubrules.live.internal.report;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.pubsubrules.tck.CaseResult;
import io.github.pubsubrules.tck.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a run as JUnit XML: a suite for each conformance unit, with the rule as a case's class. A
 * difference passes, with its details as output.
 */
public final class JUnitReport {
  private final XMLStreamWriter xml;
  private final Map<CaseResult, Duration> timed;

  private JUnitReport(XMLStreamWriter xml, Map<CaseResult, Duration> timed) {
    this.xml = xml;
    this.timed = timed;
  }

  /** Writes the results, each with the time that it took, in UTF-8. */
  public static void write(Map<CaseResult, Duration> timed, OutputStream out) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      new JUnitReport(xml, timed).writeDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void writeDocument() throws XMLStreamException {
    List<CaseResult> results = List.copyOf(timed.keySet());
    xml.writeStartDocument("UTF-8", "1.0");
    startWithTotals("testsuites", "pubsub-rules", results);
    for (Map.Entry<String, List<CaseResult>> unit :
        TextReport.group(results, result -> result.testCase().conformanceUnit()).entrySet()) {
      startWithTotals("testsuite", unit.getKey(), unit.getValue());
      for (CaseResult result : unit.getValue()) {
        writeCase(result);
      }
      endOnNewLine();
    }
    endOnNewLine();
    xml.writeCharacters("\n");
  }

  private void writeCase(CaseResult result) throws XMLStreamException {
    start("testcase", result.testCase().id(), List.of(result));
    xml.writeAttribute("classname", result.testCase().rule().toString());
    if (result.verdict() != Verdict.PASS) {
      if (result.verdict() == Verdict.DIFFERS) {
        xml.writeStartElement("system-out");
      } else {
        xml.writeStartElement(result.verdict() == Verdict.FAIL ? "failure" : "skipped");
        xml.writeAttribute("message", result.reason());
      }
      if (result.verdict() != Verdict.SKIPPED) {
        xml.writeCharacters(result.details());
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void startWithTotals(String element, String name, List<CaseResult> results)
      throws XMLStreamException {
    Multiset<Verdict> counts = HashMultiset.create(Lists.transform(results, CaseResult::verdict));
    start(element, name, results);
    xml.writeAttribute("tests", String.valueOf(results.size()));
    xml.writeAttribute("failures", String.valueOf(counts.count(Verdict.FAIL)));
    xml.writeAttribute("errors", "0");
    xml.writeAttribute("skipped", String.valueOf(counts.count(Verdict.SKIPPED)));
  }

  private void start(String element, String name, List<CaseResult> results)
      throws XMLStreamException {
    long millis = results.stream().map(timed::get).mapToLong(Duration::toMillis).sum();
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
