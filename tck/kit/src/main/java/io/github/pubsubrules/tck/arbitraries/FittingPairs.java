package io.github.pubsubrules.tck.arbitraries;

import com.google.common.collect.Lists;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;

/** A publisher whose settings work, and a subscriber with a reader for each of its writers. */
final class FittingPairs {
  private static final String BROKER = "mqtt://127.0.0.1:1883";
  private static final int FIRST_PORT = 49_400;
  private static final int REPLY_PORTS = 100;

  private final List<PublishedDataSetDataType> dataSets = new ArrayList<>();
  private final List<PubSubConnectionDataType> listeners = new ArrayList<>();
  private int lastNumber;

  private FittingPairs() {}

  static Tuple2<PubSubConfiguration2DataType, PubSubConfiguration2DataType> generate(Choices c) {
    FittingPairs pair = new FittingPairs();
    List<PubSubConnectionDataType> senders = c.list(1, 2, pair::connection);
    return Tuple.of(
        PubSubConfiguration2DataType.builder()
            .publishedDataSets(pair.dataSets)
            .connections(senders)
            .build(),
        PubSubConfiguration2DataType.builder().connections(pair.listeners).build());
  }

  /** Returns the publisher's connection, and notes the subscriber's. */
  private PubSubConnectionDataType connection(Choices c) {
    int number = ++lastNumber;
    String profile =
        c.pick(
            TransportProfiles.UDP_UADP, TransportProfiles.MQTT_JSON, TransportProfiles.MQTT_UADP);
    boolean isUdp = profile.equals(TransportProfiles.UDP_UADP);
    int port = FIRST_PORT + number;
    PubSubConnectionDataType listener =
        PubSubConnectionDataType.builder()
            .name("C" + number)
            .transportProfileUri(profile)
            .address(NetworkAddresses.of(isUdp ? "opc.udp://localhost:" + port : BROKER))
            .build();
    PubSubConnectionDataType sender =
        listener
            .withPublisherId(publisherId(c, number))
            .withAddress(
                NetworkAddresses.of(
                    isUdp ? "opc.udp://localhost:" + (port + REPLY_PORTS) : BROKER));
    Optional<ExtensionObject> destination =
        isUdp ? Optional.of(NetworkAddresses.of("opc.udp://127.0.0.1:" + port)) : Optional.empty();
    List<FittingGroups> groups =
        c.list(1, 2, g -> new FittingGroups(g, sender, destination, () -> ++lastNumber));
    groups.forEach(group -> dataSets.addAll(group.dataSets()));
    listeners.add(listener.withReaderGroups(Lists.transform(groups, FittingGroups::readerGroup)));
    return sender.withWriterGroups(Lists.transform(groups, FittingGroups::writerGroup));
  }

  private static Variant publisherId(Choices c, int number) {
    return c.pick(
        Variant.of(BuiltInType.UINT16, number),
        Variant.of(BuiltInType.UINT64, UnsignedLong.valueOf(number)),
        Variant.of(BuiltInType.STRING, "P" + number),
        Variant.of(BuiltInType.UINT32, number),
        Variant.of(BuiltInType.BYTE, number));
  }
}
