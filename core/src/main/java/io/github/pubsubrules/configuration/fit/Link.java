package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A reader with one writer that it selects, and what the rules find between them. */
final class Link {
  /** A finding without its parties, so that one cause is reported once for all writers. */
  record Fault(RuleId rule, boolean isBlocking, boolean isAdvice, String reason, String remedy) {
    FitFinding between(Party subject, List<Party> writers) {
      return ImmutableFitFinding.of(rule, isBlocking, isAdvice, subject, writers, reason, remedy);
    }
  }

  private final Receiver receiver;
  private final Sender sender;
  private final List<Fault> faults = new ArrayList<>();

  private Link(Receiver receiver, Sender sender) {
    this.receiver = receiver;
    this.sender = sender;
  }

  static Link judge(Receiver receiver, Sender sender) {
    Link link = new Link(receiver, sender);
    RouteFit.check(link);
    // Nothing else can be compared across profiles.
    if (!link.isBlockedBy(Set.of(RuleId.FIT_6))) {
      HeaderFit.check(link);
      SecurityFit.check(link);
      MetaDataFit.check(link);
      TimingFit.check(link);
    }
    return link;
  }

  Receiver receiver() {
    return receiver;
  }

  Sender sender() {
    return sender;
  }

  Reader reader() {
    return receiver.reader();
  }

  Writer writer() {
    return sender.writer();
  }

  List<Fault> faults() {
    return faults;
  }

  boolean isBlocked() {
    return faults.stream().anyMatch(Fault::isBlocking);
  }

  boolean isBlockedBy(Set<RuleId> rules) {
    return faults.stream().anyMatch(fault -> fault.isBlocking && rules.contains(fault.rule));
  }

  /** Adds what the specification rules out. */
  void breach(RuleId rule, boolean blocks, String reason, String remedy) {
    faults.add(new Fault(rule, blocks, false, reason, remedy));
  }

  /** Adds what is the library's judgement. */
  void advise(RuleId rule, boolean blocks, String reason, String remedy) {
    faults.add(new Fault(rule, blocks, true, reason, remedy));
  }

  void warn(RuleId rule, String reason, String remedy) {
    advise(rule, false, reason, remedy);
  }

  /** Returns the sentence that most findings have. */
  static String differs(String member, Object ofReader, Object ofWriter) {
    return "the reader has the " + member + " " + ofReader + ", but the writer " + ofWriter;
  }
}
