package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.settings.BrokerDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.DatagramDataSetReaderTransportDataType;
import io.github.pubsubrules.settings.DatagramWriterGroupTransportDataType;
import java.util.function.BiPredicate;

/** Whether a writer's messages reach a reader (FIT-6 to FIT-9). */
final class RouteFit {
  private RouteFit() {}

  static void check(Link link) {
    Route in = link.receiver().route();
    Route out = link.sender().route();
    if (!in.profileUri().equals(out.profileUri())) {
      link.breach(
          RuleId.FIT_6,
          true,
          Link.differs(
              "transport profile", Text.quote(in.profileUri()), Text.quote(out.profileUri())),
          "move the reader to a connection with the writer's profile");
      return;
    }
    in.url()
        .ifPresent(
            listens ->
                out.url()
                    .filter(sends -> !sends.equals(listens))
                    .ifPresent(sends -> onUrls(link, listens, sends)));
    in.queue().ifPresent(filter -> out.queue().ifPresent(queue -> onQueues(link, filter, queue)));
    Profile profile = link.reader().connection().profile();
    if (profile.isBroker()) {
      String wanted =
          link.reader()
              .broker()
              .map(BrokerDataSetReaderTransportDataType::metaDataQueueName)
              .orElse("");
      onNames(
          link,
          "MetaDataQueueName",
          wanted,
          link.writer().broker().metaDataQueueName(),
          TopicPattern::covers);
    } else if (profile.isDatagram()) {
      onNames(
          link,
          "Topic",
          DatagramDataSetReaderTransportDataType.from(link.reader().value().transportSettings())
              .map(DatagramDataSetReaderTransportDataType::topic)
              .orElse(""),
          DatagramWriterGroupTransportDataType.from(link.writer().group().transportSettings())
              .map(DatagramWriterGroupTransportDataType::topic)
              .orElse(""),
          String::equals);
    }
  }

  private static void onUrls(Link link, Url listens, Url sends) {
    String reason =
        "the reader listens at "
            + Text.quote(listens)
            + ", but the writer sends to "
            + Text.quote(sends);
    if (link.reader().connection().profile() != Profile.UDP_UADP) {
      link.warn(RuleId.FIT_8, reason, "make sure that both lead to the same place");
      return;
    }
    String remedy =
        "let the reader listen at " + Text.show(sends.isUnicast() ? sends.onLocalhost() : sends);
    boolean areBothAddresses = listens.cast() != Url.Cast.NAME && sends.cast() != Url.Cast.NAME;
    boolean isEitherMulticast =
        listens.cast() == Url.Cast.MULTICAST || sends.cast() == Url.Cast.MULTICAST;
    if (listens.port() != sends.port()
        || !listens.scheme().equals(sends.scheme())
        || (areBothAddresses && isEitherMulticast)) {
      link.breach(RuleId.FIT_7, true, reason, remedy);
    } else if (listens.cast() != Url.Cast.LOCALHOST) {
      link.warn(RuleId.FIT_8, reason, "make sure that both lead to the same place, or " + remedy);
    }
  }

  private static void onQueues(Link link, String filter, String queue) {
    String remedy = "set the reader's QueueName to " + Text.quote(queue);
    if (filter.isEmpty()) {
      link.warn(
          RuleId.FIT_9,
          "the reader has no QueueName, and the writer publishes to " + Text.quote(queue),
          remedy);
    } else if (!TopicPattern.covers(filter, queue)) {
      link.breach(
          RuleId.FIT_9,
          true,
          "the reader's QueueName "
              + Text.quote(filter)
              + " does not cover the writer's "
              + Text.quote(queue),
          remedy);
    }
  }

  private static void onNames(
      Link link, String member, String wanted, String given, BiPredicate<String, String> fits) {
    if (!wanted.isEmpty() && !given.isEmpty() && !fits.test(wanted, given)) {
      link.warn(
          RuleId.FIT_8,
          Link.differs(member, Text.quote(wanted), Text.quote(given)),
          "copy the writer's");
    }
  }
}
