package io.github.pubsubrules.milo;

import static io.github.pubsubrules.milo.TestClient.DATA_SETS;
import static io.github.pubsubrules.milo.TestClient.FILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.FileRules;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import java.util.Collections;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.junit.jupiter.api.Test;

/** What Part 4 demands of Call and Write when an argument or a value is not as it should be. */
class ArgumentsTest extends ModelFixture {
  private static final long INVALID = StatusCodes.Bad_InvalidArgument;
  private static final long MISMATCH = StatusCodes.Bad_TypeMismatch;
  private static final List<PubSubConfigurationRefDataType> ADD =
      List.of(PubSubConfigurationRefDataType.connection(0).withOperations(ElementOperation.ADD));

  /** Returns the input argument results of a call that must be Bad_InvalidArgument. */
  private List<Long> faults(NodeId object, String method, Object... arguments) throws UaException {
    CallMethodResult result = client.tryCall(object, method, arguments);
    assertThat(result.getStatusCode().getValue()).isEqualTo(INVALID);
    return TestClient.codes(new Variant(result.getInputArgumentResults()));
  }

  private UInteger writtenFile() throws UaException {
    UInteger handle = client.open(FileRules.WRITE_ERASE_EXISTING);
    client.writeFile(
        handle,
        ConfigurationFiles.encode(
            UABinaryFileDataType.of(
                PubSubConfiguration2DataType.builder()
                    .addConnections(Examples.connection("New"))
                    .build())));
    return handle;
  }

  @Test
  void aRefusedArgumentIsNamed() throws UaException {
    install(EXAMPLE);
    String[] aliases = {"a", "b"};
    DataSetMetaDataType metaData = Examples.metaData("T");
    PublishedVariableDataType filled =
        LEVEL.withSubstituteValue(MiloValues.fromMilo(new Variant(0.0)));

    assertThat(faults(DATA_SETS, "AddPublishedDataItems", "", null, null, null))
        .containsExactly(INVALID, GOOD, GOOD, GOOD);
    assertThat(faults(DATA_SETS, "AddPublishedDataItems", "T", aliases, null, List.of(LEVEL)))
        .containsExactly(GOOD, INVALID, INVALID, INVALID);
    assertThat(
            faults(
                model.nodeId(TANK),
                "AddVariables",
                Examples.VERSION,
                aliases,
                null,
                List.of(LEVEL)))
        .containsExactly(GOOD, INVALID, INVALID, INVALID);
    assertThat(faults(DATA_SETS, "AddPublishedDataItemsTemplate", "T", metaData, List.of(LEVEL)))
        .containsExactly(GOOD, GOOD, INVALID);
    assertThat(
            faults(
                DATA_SETS,
                "AddPublishedDataItemsTemplate",
                "T",
                metaData.withFields(Collections.nCopies(2, metaData.fields().get(0))),
                List.of(filled, filled)))
        .containsExactly(GOOD, INVALID, GOOD);
    assertThat(faults(FILE, "ReserveIds", "urn:none", ushort(1), ushort(1)))
        .containsExactly(INVALID, GOOD, GOOD);
    assertThat(faults(FILE, "Open", ubyte(2))).containsExactly(INVALID);
    assertThat(faults(FILE, "Read", uint(99), 1)).containsExactly(INVALID, GOOD);
    assertThat(faults(FILE, "CloseAndUpdate", uint(99), true, ADD))
        .containsExactly(INVALID, GOOD, GOOD);
    assertThat(faults(FILE, "Read", client.open(FileRules.READ), 0))
        .containsExactly(GOOD, StatusCodes.Bad_OutOfRange);
  }

  @Test
  void aHookThatNamesNoArgumentBlamesAll() throws UaException {
    install(
        EXAMPLE.withHook(
            (next, outcome) -> {
              throw new UaException(INVALID);
            }));

    assertThat(faults(DATA_SETS, "RemovePublishedDataSet", model.nodeId(TANK)))
        .containsExactly(INVALID);
  }

  @Test
  void everyMistypedArgumentIsNamed() throws UaException {
    install(OPEN_TO_ALL);

    assertThat(faults(DATA_SETS, "AddPublishedDataItems", 7, null, "flags", null))
        .containsExactly(MISMATCH, GOOD, MISMATCH, GOOD);
  }

  @Test
  void nullIsNoBooleanAndNoNumber() throws UaException {
    install(OPEN_TO_ALL);
    UInteger handle = writtenFile();

    assertThat(faults(FILE, "SetPosition", handle, null)).containsExactly(GOOD, MISMATCH);
    assertThat(faults(FILE, "ReserveIds", TransportProfiles.UDP_UADP, null, ushort(1)))
        .containsExactly(GOOD, MISMATCH, GOOD);
    assertThat(faults(FILE, "CloseAndUpdate", handle, null, ADD))
        .containsExactly(GOOD, MISMATCH, GOOD);
    assertThat(model.state()).isEqualTo(ConfigurationState.empty());
  }

  @Test
  void closeAndUpdateEndsItsHandleWhateverIsWrongWithTheRest() throws UaException {
    install(OPEN_TO_ALL);

    assertThat(faults(FILE, "CloseAndUpdate", writtenFile(), "yes", ADD))
        .containsExactly(GOOD, MISMATCH, GOOD);
    assertThat(faults(FILE, "CloseAndUpdate", writtenFile(), true, List.of(LEVEL)))
        .containsExactly(GOOD, GOOD, MISMATCH);
    assertRefused(
        StatusCodes.Bad_ArgumentsMissing, () -> client.call(FILE, "CloseAndUpdate", writtenFile()));
    assertThat(model.openHandles()).isZero();
    assertThat(configuration().connections()).isEmpty();
  }

  @Test
  void aWriteWithATimestampOrStatusWritesNothing() throws UaException {
    install(EXAMPLE);
    NodeId property = client.find(model.nodeId(TANK), "PublishedData");
    Variant value = MiloValues.encodeArray(List.of(LEVEL));

    for (DataValue written :
        List.of(
            new DataValue(value, StatusCode.GOOD, DateTime.now(), null),
            new DataValue(value, StatusCode.GOOD, null, DateTime.now()),
            new DataValue(value, StatusCode.GOOD, null, ushort(1), null, null),
            new DataValue(value, new StatusCode(StatusCodes.Good_LocalOverride), null, null),
            new DataValue(value, StatusCode.UNCERTAIN, null, null))) {
      assertThat(client.milo.writeValues(List.of(property), List.of(written)))
          .containsExactly(new StatusCode(StatusCodes.Bad_WriteNotSupported));
    }
    assertThat(configuration()).isEqualTo(Examples.configuration());
    assertThat(client.write(property, null, List.of(LEVEL))).isEqualTo(GOOD);
  }

  @Test
  void aMethodOfAnotherObjectIsInvalid() throws UaException {
    install(EXAMPLE);
    NodeId tank = model.nodeId(TANK);

    assertThat(
            client
                .milo
                .call(
                    List.of(
                        new CallMethodRequest(
                            tank, NodeIds.DataSetFolderType_RemovePublishedDataSet, null),
                        new CallMethodRequest(
                            client.find(DATA_SETS, "Bare"),
                            client.find(tank, "AddVariables"),
                            null),
                        new CallMethodRequest(DATA_SETS, client.find(tank, "AddVariables"), null)))
                .getResults())
        .extracting(result -> result.getStatusCode().getValue())
        .containsOnly(StatusCodes.Bad_MethodInvalid);
  }
}
