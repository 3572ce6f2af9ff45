package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static io.github.pubsubrules.milo.TestClient.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.junit.jupiter.api.Test;

class MethodsTest extends ModelFixture {
  private static final PublishedVariableDataType UNKNOWN =
      PublishedVariableDataType.of(MiloValues.fromMilo(new NodeId(2, "Levle")));

  private static ConfigurationVersionDataType version(Variant value) throws UaException {
    return MiloValues.decode(value, ConfigurationVersionDataType.class);
  }

  private NodeId addPair() throws UaException {
    return (NodeId)
        client
            .call(
                DATA_SETS,
                "AddPublishedDataItems",
                "Pair",
                new String[] {"a", "b"},
                new UShort[] {ushort(1), ushort(0)},
                List.of(LEVEL, LEVEL))[0]
            .value();
  }

  private List<PublishedVariableDataType> publishedData(NodeId dataSet) throws UaException {
    return MiloValues.decodeArray(
        client.read(dataSet, "PublishedData"), PublishedVariableDataType.class);
  }

  @Test
  void aDataSetIsAddedChangedAndRemoved() throws UaException {
    install(OPEN_TO_ALL);

    Variant[] created =
        client.call(
            DATA_SETS,
            "AddPublishedDataItems",
            "Tank",
            new String[] {"a", "b"},
            new UShort[] {ushort(1), ushort(0)},
            List.of(LEVEL, UNKNOWN));
    NodeId tank = (NodeId) created[0].value();
    assertThat(tank).isEqualTo(client.find(DATA_SETS, "Tank"));
    assertThat(version(created[1])).isEqualTo(ConfigurationVersionDataType.of(NOW, NOW));
    assertThat(codes(created[2])).containsExactly(GOOD, StatusCodes.Bad_NodeIdUnknown);

    Variant[] added = addLevel(client, version(created[1]), "c");
    assertThat(version(added[0])).isEqualTo(ConfigurationVersionDataType.of(NOW, NOW + 1));
    assertRefused(StatusCodes.Bad_InvalidState, () -> addLevel(client, version(created[1]), "d"));
    assertThat(
            MiloValues.decode(client.read(tank, "DataSetMetaData"), DataSetMetaDataType.class)
                .fields())
        .map(field -> field.name() + field.fieldFlags())
        .containsExactly("a1", "c0");

    Variant[] removed =
        client.call(tank, "RemoveVariables", version(added[0]), new UInteger[] {uint(0), uint(99)});
    assertThat(codes(removed[1])).containsExactly(GOOD, StatusCodes.Bad_InvalidArgument);
    assertThat(version(client.read(tank, "ConfigurationVersion")))
        .isEqualTo(version(removed[0]))
        .isEqualTo(ConfigurationVersionDataType.of(NOW + 2, NOW + 2));
    assertThat(publishedData(tank)).containsExactly(LEVEL);

    assertRefused(
        StatusCodes.Bad_NodeIdInvalid,
        () -> client.call(DATA_SETS, "RemovePublishedDataSet", client.find(tank, "PublishedData")));
    client.call(DATA_SETS, "RemovePublishedDataSet", tank);
    assertThat(configuration().publishedDataSets()).isEmpty();
    assertRefused(
        StatusCodes.Bad_NodeIdUnknown,
        () -> client.call(DATA_SETS, "RemovePublishedDataSet", tank));
    assertRefused(StatusCodes.Bad_NodeIdUnknown, () -> addLevel(client, version(removed[0]), "e"));
  }

  @Test
  void aTemplateKeepsItsMetaData() throws UaException {
    install(OPEN_TO_ALL);
    DataSetMetaDataType metaData = Examples.metaData("Template");

    Variant[] outputs =
        client.call(
            DATA_SETS,
            "AddPublishedDataItemsTemplate",
            "Template",
            metaData,
            List.of(LEVEL.withSubstituteValue(MiloValues.fromMilo(new Variant(0.0)))));

    assertThat(codes(outputs[1])).containsExactly(GOOD);
    assertThat(
            MiloValues.decode(
                client.read((NodeId) outputs[0].value(), "DataSetMetaData"),
                DataSetMetaDataType.class))
        .isEqualTo(metaData);
  }

  @Test
  void publishedDataIsWrittenThroughItsRule() throws UaException {
    install(OPEN_TO_ALL);
    NodeId pair = addPair();
    NodeId property = client.find(pair, "PublishedData");
    PublishedVariableDataType slow = LEVEL.withSamplingIntervalHint(500);

    assertThat(client.write(property, null, List.of(slow, slow))).isEqualTo(GOOD);
    assertThat(client.write(property, "1", List.of(LEVEL))).isEqualTo(GOOD);
    assertThat(client.write(property, null, List.of(LEVEL))).isEqualTo(StatusCodes.Bad_OutOfRange);
    assertThat(client.write(property, null, null)).isEqualTo(StatusCodes.Bad_OutOfRange);
    assertThat(client.write(property, null, List.of(LEVEL, UNKNOWN)))
        .isEqualTo(StatusCodes.Bad_NodeIdUnknown);
    assertThat(client.write(property, null, "text")).isEqualTo(StatusCodes.Bad_TypeMismatch);
    assertThat(client.write(property, "1:2", List.of(slow, slow)))
        .isEqualTo(StatusCodes.Bad_IndexRangeNoData);
    assertThat(client.write(property, "0:1", List.of(slow)))
        .isEqualTo(StatusCodes.Bad_IndexRangeDataMismatch);
    assertThat(client.write(property, "x", List.of(slow)))
        .isEqualTo(StatusCodes.Bad_IndexRangeInvalid);
    assertThat(client.write(client.find(pair, "ConfigurationVersion"), null, Examples.VERSION))
        .isNotEqualTo(GOOD);
    assertThat(publishedData(pair)).containsExactly(slow, LEVEL);
  }

  @Test
  void targetsAreCreatedAddedAndRemoved() throws UaException {
    install(EXAMPLE);
    NodeId reader = client.find(NodeIds.PublishSubscribe, "Line", "Listen", "Fresh");
    NodeId list = client.find(reader, "SubscribedDataSet");
    FieldTargetDataType first =
        FieldTargetDataType.of(Examples.LEVEL_ID, LEVEL.publishedVariable());
    FieldTargetDataType second = first.withTargetNodeId(MiloValues.fromMilo(TestServer.SETPOINT));

    assertThat(client.read(list, "TargetVariables").isNull()).isTrue();
    assertRefused(
        StatusCodes.Bad_InvalidState,
        () -> client.call(list, "AddTargetVariables", Examples.VERSION, List.of(first)));
    assertThat(
            codes(
                client.call(reader, "CreateTargetVariables", Examples.VERSION, List.of(first))[0]))
        .containsExactly(GOOD);
    assertThat(
            codes(
                client
                    .call(list, "AddTargetVariables", Examples.VERSION, List.of(first, second))[0]))
        .containsExactly(StatusCodes.Bad_InvalidState, GOOD);
    assertThat(
            codes(
                client
                    .call(
                        list, "RemoveTargetVariables", Examples.VERSION, new UInteger[] {uint(0)})[
                    0]))
        .containsExactly(GOOD);
    assertThat(
            MiloValues.decodeArray(client.read(list, "TargetVariables"), FieldTargetDataType.class))
        .containsExactly(second);

    client.call(
        client.find(NodeIds.PublishSubscribe, "Line", "Listen", "Shared", "SubscribedDataSet"),
        "AddTargetVariables",
        Examples.VERSION,
        List.of(second));
    assertThat(configuration().subscribedDataSets().get(0).targetVariables().orElseThrow())
        .hasSize(2)
        .endsWith(second);
  }

  @Test
  void nullArgumentsAreEmptyAndWrongOnesAreNamed() throws UaException {
    install(EXAMPLE);
    NodeId tank = model.nodeId(TANK);

    assertRefused(
        StatusCodes.Bad_NothingToDo,
        () -> client.call(tank, "AddVariables", null, null, null, null));
    assertRefused(
        StatusCodes.Bad_InvalidState,
        () -> client.call(tank, "RemoveVariables", null, new UInteger[] {uint(0)}));
    assertRefused(
        StatusCodes.Bad_InvalidArgument,
        () -> client.call(DATA_SETS, "AddPublishedDataItems", null, null, null, null));
    assertRefused(
        StatusCodes.Bad_ArgumentsMissing,
        () -> client.call(tank, "RemoveVariables", Examples.VERSION));
    assertRefused(
        StatusCodes.Bad_TooManyArguments,
        () -> client.call(tank, "RemoveVariables", null, null, null));
    for (Object wrong : List.of(uint(0), new Integer[] {0}, List.of(LEVEL))) {
      CallMethodResult result = client.tryCall(tank, "RemoveVariables", Examples.VERSION, wrong);
      assertThat(result.getStatusCode().getValue()).isEqualTo(StatusCodes.Bad_InvalidArgument);
      assertThat(result.getInputArgumentResults())
          .extracting(StatusCode::getValue)
          .containsExactly(GOOD, StatusCodes.Bad_TypeMismatch);
    }
    assertThat(configuration()).isEqualTo(Examples.configuration());
    assertThat(codes(client.call(DATA_SETS, "AddPublishedDataItems", "Empty", null, null, null)[2]))
        .isEmpty();
  }

  @Test
  void aMethodIsAlsoCalledByItsIdInTheObjectType() throws UaException {
    install(EXAMPLE);
    Variant[] arguments = {
      new Variant(MiloValues.encode(Examples.VERSION)), new Variant(new UInteger[] {uint(0)})
    };

    CallMethodResult result =
        client.milo.call(
                List.of(
                    new CallMethodRequest(
                        model.nodeId(TANK),
                        NodeIds.PublishedDataItemsType_RemoveVariables,
                        arguments)))
            .getResults()[0];

    assertThat(codes(result.getOutputArguments()[1])).containsExactly(GOOD);
  }

  @Test
  void ofClientsThatRaceWithOneVersionExactlyOneWins() throws Exception {
    install(EXAMPLE);
    int racers = 6;
    var start = new CyclicBarrier(racers);
    List<Callable<Long>> calls = new ArrayList<>();
    for (int i = 0; i < racers; i++) {
      String alias = "field" + i;
      calls.add(
          () -> {
            try (TestClient racer = new TestClient(alias)) {
              start.await();
              return codes(addLevel(racer, Examples.VERSION, alias)[1]).get(0);
            } catch (UaException e) {
              return e.getStatusCode().getValue();
            }
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(racers);
    List<Long> results = new ArrayList<>();
    for (Future<Long> result : threads.invokeAll(calls, 1, TimeUnit.MINUTES)) {
      results.add(result.get());
    }
    threads.shutdown();

    assertThat(results).containsOnly(GOOD, StatusCodes.Bad_InvalidState).containsOnlyOnce(GOOD);
    assertThat(configuration().publishedDataSets().get(0).dataSetMetaData().fields())
        .map(FieldMetaData::name)
        .containsExactly("Level", "field" + results.indexOf(GOOD));
  }
}
