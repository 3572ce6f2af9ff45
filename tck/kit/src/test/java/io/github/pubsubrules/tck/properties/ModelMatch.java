package io.github.pubsubrules.tck.properties;

import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.tck.properties.ModelRefusal.Cause;
import io.github.pubsubrules.ua.KeyValuePair;
import java.util.List;
import java.util.Optional;

/** The model's Match (UPD-8, UPD-9). */
final class ModelMatch {
  private ModelMatch() {}

  static Optional<Element> find(Element given, Element parent) {
    Cause.MATCH_WITH_NAME_OR_ID.when(!given.name().isEmpty() || !given.id().isNull());
    Optional<Element> match =
        parent.children(given.kind).stream()
            .filter(
                live ->
                    compared(live).equals(compared(given))
                        && properties(live).containsAll(properties(given)))
            .findFirst();
    if (match.isPresent() && match.get().own instanceof WriterGroupDataType group) {
      long mask =
          group.messageSettings().member("NetworkMessageContentMask").scalar(Long.class).orElse(0L);
      Cause.GROUP_HEADER.when((mask & 0x2) != 0);
    }
    return match;
  }

  private static List<Object> compared(Element element) {
    if (element.own instanceof PubSubConnectionDataType c) {
      return List.of(c.transportProfileUri(), c.address(), c.transportSettings());
    }
    PubSubGroupDataType g = element.as(PubSubGroupDataType.class);
    List<Object> members =
        List.of(
            g.securityMode(),
            g.securityGroupId(),
            g.securityKeyServices(),
            g.maxNetworkMessageSize(),
            g.transportSettings(),
            g.messageSettings());
    return g instanceof WriterGroupDataType w
        ? List.of(
            members, w.publishingInterval(), w.keepAliveTime(), w.priority(), w.headerLayoutUri())
        : members;
  }

  private static List<KeyValuePair> properties(Element element) {
    return element.own instanceof PubSubConnectionDataType c
        ? c.connectionProperties()
        : element.as(PubSubGroupDataType.class).groupProperties();
  }
}
