package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Source;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.internal.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Whether a reader expects messages as often as a writer sends them, and what else only warns
 * (FIT-19 to FIT-22).
 */
final class TimingFit {
  /** Absorbs the rounding of fractions such as 1.1 / 0.1, which is a little above 11. */
  private static final double TOLERANCE = 1e-9;

  private TimingFit() {}

  static void check(Link link) {
    onKeyFrames(link);
    onTimeout(link);
    onExpectations(link);
    Reader reader = link.reader();
    Writer writer = link.writer();
    onEnabled(link, "reader", reader.connection(), reader.group(), reader.value().enabled());
    onEnabled(link, "writer", writer.connection(), writer.group(), writer.value().enabled());
  }

  /**
   * Returns the longest time without a message (FIT-20): infinite if it has no end, and NaN if the
   * interval is invalid.
   */
  static double longestSilence(Writer writer) {
    double interval = writer.group().publishingInterval();
    double keepAlive = writer.group().keepAliveTime();
    long keyFrameCount = writer.value().keyFrameCount();
    if (interval < 0 || !Double.isFinite(interval)) {
      return Double.NaN;
    }
    double untilKeyFrame = keyFrameCount == 0 ? Double.POSITIVE_INFINITY : keyFrameCount * interval;
    if (keepAlive > 0) {
      return Math.min(
          untilKeyFrame,
          interval == 0 ? keepAlive : Math.ceil(keepAlive / interval * (1 - TOLERANCE)) * interval);
    }
    return untilKeyFrame;
  }

  private static void onKeyFrames(Link link) {
    long expected = link.reader().value().keyFrameCount();
    long given = link.writer().value().keyFrameCount();
    Source source = link.writer().source();
    if (source != Source.UNKNOWN && source.isAcyclic() != (expected == 0)) {
      link.breach(
          RuleId.FIT_19,
          false,
          "the reader has the KeyFrameCount "
              + expected
              + ", but the writer's data set is "
              + (source.isAcyclic() ? "acyclic" : "cyclic"),
          "set it to " + (source.isAcyclic() ? 0 : Math.max(given, 1)));
    } else if (expected < given && !source.isAcyclic()) {
      link.warn(
          RuleId.FIT_19,
          Link.differs("KeyFrameCount", expected, given)
              + ", so key frames come less often than expected",
          "copy the writer's");
    }
  }

  private static void onTimeout(Link link) {
    double timeout = link.reader().value().messageReceiveTimeout();
    double silence = longestSilence(link.writer());
    if (timeout > 0 && Double.isFinite(timeout) && timeout <= 2 * silence * (1 + TOLERANCE)) {
      boolean blocks = timeout <= silence * (1 + TOLERANCE);
      boolean isEndless = Double.isInfinite(silence);
      link.advise(
          RuleId.FIT_21,
          blocks,
          "the reader's MessageReceiveTimeout is "
              + Words.millis(timeout)
              + ", and the writer may be silent for "
              + (isEndless ? "any time" : Words.millis(silence))
              + (blocks ? "" : ", so one lost message trips it"),
          isEndless
              ? "give the writer's group a KeepAliveTime, or set the timeout to 0"
              : "set it above " + Words.millis(2 * silence));
    }
  }

  private static void onExpectations(Link link) {
    Reader reader = link.reader();
    WriterGroupDataType group = link.writer().group();
    String layout = reader.value().headerLayoutUri();
    if (!layout.isEmpty()
        && !group.headerLayoutUri().isEmpty()
        && !layout.equals(group.headerLayoutUri())) {
      link.warn(
          RuleId.FIT_22,
          Link.differs("HeaderLayoutUri", Text.quote(layout), Text.quote(group.headerLayoutUri())),
          "copy the writer's");
    }
    double interval = reader.uadp().publishingInterval();
    if (interval > 0 && interval != group.publishingInterval()) {
      link.warn(
          RuleId.FIT_22,
          Link.differs(
              "PublishingInterval",
              Words.millis(interval),
              Words.millis(group.publishingInterval())),
          "copy the writer's");
    }
    long size = reader.group().maxNetworkMessageSize();
    if (size != 0 && size < group.maxNetworkMessageSize()) {
      link.warn(
          RuleId.FIT_22,
          Link.differs("MaxNetworkMessageSize", size, group.maxNetworkMessageSize()),
          "raise it on the reader's group");
    }
  }

  private static void onEnabled(
      Link link, String side, Connection connection, PubSubGroupDataType group, boolean isEnabled) {
    Map<String, Boolean> parts = new LinkedHashMap<>();
    parts.put("configuration", connection.configuration().enabled());
    parts.put("connection", connection.value().enabled());
    parts.put("group", group.enabled());
    parts.put(side + " itself", isEnabled);
    parts.values().removeIf(enabled -> enabled);
    if (!parts.isEmpty()) {
      link.warn(
          RuleId.FIT_22,
          "on the "
              + side
              + "'s side, Enabled is false for the "
              + String.join(", the ", parts.keySet()),
          "enable " + (parts.size() == 1 ? "it" : "them") + " when data should flow");
    }
  }
}
