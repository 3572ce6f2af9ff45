package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.milo.client.ClientOptions;
import io.github.pubsubrules.milo.client.internal.Child;
import io.github.pubsubrules.milo.client.internal.ClientSession;
import io.github.pubsubrules.milo.client.internal.ConfigurationNodes;
import io.github.pubsubrules.milo.client.internal.Connector;
import io.github.pubsubrules.milo.client.internal.ModelNodes;
import io.github.pubsubrules.milo.client.internal.NodeReading;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.ExtensionObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** A configuration read back from the nodes alone. */
class ConfigurationNodesTest extends ModelFixture {
  private static final PubSubConfiguration2DataType GIVEN = Examples.configuration();
  private static final ElementPath FAST = ElementPath.of(ElementKind.WRITER_GROUP, "Line", "Fast");

  private interface Request<T> {
    T send() throws IOException;
  }

  private static <T> T ask(Request<T> request) {
    try {
      return request.send();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private NodeReading read(Predicate<String> names) throws IOException {
    install(EXAMPLE);
    try (ClientSession session =
        new Connector(TestServer.URL, ClientOptions.defaults()).open("reader")) {
      return new ConfigurationNodes(
              new ModelNodes(node -> ask(() -> session.browse(List.of(node))).get(0)),
              variables ->
                  ask(
                      () ->
                          session.read(
                              Lists.transform(variables, Child::nodeId), AttributeId.VALUE)))
          .read(names);
    }
  }

  private static <T> T find(ElementPath path, PubSubConfiguration2DataType in, Class<T> type) {
    return path.find(in, type).orElseThrow();
  }

  @Test
  void whatHasNodesEqualsTheConfigurationAndTheRestIsNamed() throws IOException {
    NodeReading reading = read(name -> true);
    PubSubConfiguration2DataType read = reading.configuration();

    assertThat(find(FAST, read, WriterGroupDataType.class))
        .isEqualTo(
            find(FAST, GIVEN, WriterGroupDataType.class)
                .withTransportSettings(ExtensionObject.NULL));
    assertThat(reading.unshown().get(ObjectPath.of(FAST)))
        .containsExactly("WriterGroupDataType.TransportSettings");
    for (String name : List.of("Direct", "Shared", "Fresh")) {
      ElementPath reader = ElementPath.of(ElementKind.READER, "Line", "Listen", name);
      assertThat(find(reader, read, Object.class)).isEqualTo(find(reader, GIVEN, Object.class));
    }
    assertThat(read.connections().get(0).address()).isEqualTo(Examples.ADDRESS);
    assertThat(read.connections().get(0).transportSettings())
        .isEqualTo(GIVEN.connections().get(0).transportSettings());
    assertThat(read.subscribedDataSets()).isEqualTo(GIVEN.subscribedDataSets());
    assertThat(find(TANK, read, PublishedDataSetDataType.class).withExtensionFields(List.of()))
        .isEqualTo(GIVEN.publishedDataSets().get(0).withExtensionFields(List.of()));
    assertThat(reading.folders())
        .extracting(Object::toString)
        .containsExactly(
            "PublishedDataSets/Plant", "PublishedDataSets/Plant/Hall", "SubscribedDataSets/In");
    assertThat(reading.unshown().get(ObjectPath.ROOT))
        .contains("PubSubConfiguration2DataType.SecurityGroups");
  }

  @Test
  void namesPickWhatIsAtTheTop() throws IOException {
    PubSubConfiguration2DataType read = read("Plant"::equals).configuration();

    assertThat(read.publishedDataSets())
        .extracting(PublishedDataSetDataType::name)
        .containsExactly("Tank");
    assertThat(read.connections()).isEmpty();
  }
}
