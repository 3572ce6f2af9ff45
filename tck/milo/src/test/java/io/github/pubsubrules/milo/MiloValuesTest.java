package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.primitives.Bytes;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.DataTypeAttributes;
import io.github.pubsubrules.call.InMemoryAddressSpace;
import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementOperation;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConfigurationValueDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.metadata.StructureDescription;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.RolePermissionType;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.DataTypeCodec;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryDecoder;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ServerState;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetFieldFlags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MiloValuesTest {
  private static final EncodingContext MILO = DefaultEncodingContext.INSTANCE;

  @ParameterizedTest
  @MethodSource("io.github.pubsubrules.milo.Examples#variants")
  void everyVariantSurvivesBothWays(Variant value) {
    assertThat(MiloValues.fromMilo(MiloValues.toMilo(value))).isEqualTo(value);
  }

  @ParameterizedTest
  @MethodSource("io.github.pubsubrules.milo.Examples#variants")
  void ourBytesAndMilosMeanTheSame(Variant value) throws UaException {
    KeyValuePair pair = Examples.property("key", value);
    var ours = MiloValues.encode(pair);

    var decoder =
        new OpcUaBinaryDecoder(MILO)
            .setBuffer(
                Unpooled.wrappedBuffer(
                    ((org.eclipse.milo.opcua.stack.core.types.builtin.ByteString) ours.getBody())
                        .bytesOrEmpty()));
    assertThat(MiloValues.fromMilo(decoder.decodeQualifiedName())).isEqualTo(pair.key());
    assertThat(MiloValues.fromMilo(decoder.decodeVariant())).isEqualTo(value);

    ByteBuf buffer = Unpooled.buffer();
    var encoder = new OpcUaBinaryEncoder(MILO).setBuffer(buffer);
    encoder.encodeQualifiedName(MiloValues.toMilo(pair.key()));
    encoder.encodeVariant(MiloValues.toMilo(value));
    var theirs =
        org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.of(
            org.eclipse.milo.opcua.stack.core.types.builtin.ByteString.of(
                ByteBufUtil.getBytes(buffer)),
            ours.getEncodingOrTypeId());
    assertThat(MiloValues.decode(theirs, KeyValuePair.class)).isEqualTo(pair);
  }

  @Test
  void theMethodsStructuresPassThroughMilosCodecs() throws UaException {
    PubSubConfiguration2DataType configuration = Examples.configuration();
    var reference =
        PubSubConfigurationRefDataType.writer(1, 2, 3).withOperations(ElementOperation.ADD);
    for (Object structure :
        List.of(
            Examples.VERSION,
            configuration.dataSetClasses().get(0),
            configuration.publishedDataSets().get(0).publishedData().orElseThrow().get(0),
            configuration.subscribedDataSets().get(0).targetVariables().orElseThrow().get(0),
            configuration.defaultSecurityKeyServices().get(0),
            reference,
            PubSubConfigurationValueDataType.builder()
                .configurationElement(reference)
                .name("w")
                .identifier(Variant.of(BuiltInType.UINT16, 9))
                .build())) {
      UaStructuredType theirs = MiloValues.encode(structure).decode(MILO);

      assertThat(theirs.getClass().getSimpleName())
          .isEqualTo(structure.getClass().getSuperclass().getSimpleName());
      assertThat((Object) MiloValues.decode(theirs, structure.getClass())).isEqualTo(structure);
    }
  }

  @Test
  void milosOwnObjectsBecomePlainValues() {
    assertThat(
            MiloValues.fromMilo(
                new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(new int[] {1, 2})))
        .isEqualTo(Variant.ofArray(BuiltInType.INT32, List.of(1, 2)));
    assertThat(
            MiloValues.fromMilo(
                new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(new String[] {null})))
        .isEqualTo(Variant.ofArray(BuiltInType.STRING, List.of("")));
    assertThat(
            MiloValues.fromMilo(
                new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(ServerState.Failed)))
        .isEqualTo(Variant.of(BuiltInType.INT32, 1));
    assertThat(
            MiloValues.fromMilo(
                new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(
                    new DataSetFieldFlags(ushort(1)))))
        .isEqualTo(Variant.of(BuiltInType.UINT16, 1));
    assertThat(
            MiloValues.fromMilo(
                new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(
                    new org.eclipse.milo.opcua.stack.core.types.structured.Range(-1.5, 99.0))))
        .isEqualTo(Variant.of(BuiltInType.EXTENSION_OBJECT, Examples.RANGE));
    assertThatThrownBy(
            () ->
                MiloValues.fromMilo(
                    new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(Duration.ZERO)))
        .hasMessage("a Variant cannot hold a Duration");
  }

  @Test
  void nullIsEmptyAndAnotherTypeIsAMismatch() throws UaException {
    assertThat(MiloValues.decode(null, ConfigurationVersionDataType.class))
        .isEqualTo(ConfigurationVersionDataType.of(0, 0));
    assertThat(
            MiloValues.decodeArray(
                org.eclipse.milo.opcua.stack.core.types.builtin.Variant.NULL_VALUE,
                FieldTargetDataType.class))
        .isEmpty();
    assertThatThrownBy(
            () -> MiloValues.decode(MiloValues.toMilo(Examples.RANGE), FieldTargetDataType.class))
        .isInstanceOfSatisfying(
            UaException.class,
            e -> assertThat(e.getStatusCode().getValue()).isEqualTo(StatusCodes.Bad_TypeMismatch))
        .hasMessageContaining("Range");
    assertThatThrownBy(
            () ->
                MiloValues.decodeArray(
                    new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(new String[0]),
                    FieldTargetDataType.class))
        .isInstanceOf(UaException.class);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        KeyValuePair.class,
        EndpointDescription.class,
        StructureDescription.class,
        EnumDescription.class,
        FieldMetaData.class,
        DataSetMetaDataType.class,
        PublishedVariableDataType.class,
        PublishedDataSetDataType.class,
        FieldTargetDataType.class,
        StandaloneSubscribedDataSetDataType.class,
        DataSetWriterDataType.class,
        DataSetReaderDataType.class,
        WriterGroupDataType.class,
        ReaderGroupDataType.class,
        PubSubConnectionDataType.class,
        PubSubKeyPushTargetDataType.class,
        PubSubConfigurationRefDataType.class,
        PubSubConfigurationValueDataType.class,
        RolePermissionType.class
      })
  void milosObjectWithNullMembersIsTheStructureOfZeros(Class<?> type) throws Exception {
    var constructor =
        Class.forName("org.eclipse.milo.opcua.stack.core.types.structured." + type.getSimpleName())
            .getConstructors()[0];

    Object decoded =
        MiloValues.decode(
            constructor.newInstance(new Object[constructor.getParameterCount()]), type);

    var body =
        (org.eclipse.milo.opcua.stack.core.types.builtin.ByteString)
            MiloValues.encode(decoded).getBody();
    // The length of an empty text or array may be written as -1.
    assertThat(Bytes.asList(body.bytesOrEmpty())).isNotEmpty().isSubsetOf((byte) 0, (byte) -1);
  }

  @Test
  void membersBesideANullOneAreKept() throws UaException {
    var address =
        new org.eclipse.milo.opcua.stack.core.types.structured.NetworkAddressUrlDataType(
            "lo", "opc.udp://127.0.0.1:4840");
    var group =
        new org.eclipse.milo.opcua.stack.core.types.structured.ReaderGroupDataType(
            "g", true, MessageSecurityMode.Sign, null, null, null, null, null, null, null);
    var connection =
        new org.eclipse.milo.opcua.stack.core.types.structured.PubSubConnectionDataType(
            "c",
            null,
            MiloValues.toMilo(Variant.of(BuiltInType.UINT16, 2234)),
            TransportProfiles.UDP_UADP,
            address,
            null,
            null,
            null,
            new org.eclipse.milo.opcua.stack.core.types.structured.ReaderGroupDataType[] {group});
    PubSubConnectionDataType expected =
        Examples.connection("c")
            .withReaderGroups(
                List.of(
                    ReaderGroupDataType.builder().name("g").enabled(true).securityMode(2).build()));

    assertThat(MiloValues.decode(connection, PubSubConnectionDataType.class)).isEqualTo(expected);
    assertThat(
            MiloValues.fromMilo(
                new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(connection)))
        .isEqualTo(
            Variant.of(
                BuiltInType.EXTENSION_OBJECT, MiloValues.fromMilo(MiloValues.encode(expected))));
  }

  @Test
  void everyOtherFormOfNullIsEmptyToo() throws UaException {
    var noBody =
        org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject.of(
            (org.eclipse.milo.opcua.stack.core.types.builtin.ByteString) null, null);
    var noMatrix = new org.eclipse.milo.opcua.stack.core.types.builtin.Variant(Matrix.ofNull());

    for (Object nothing : List.of(noBody, noMatrix)) {
      assertThat(MiloValues.decode(nothing, ConfigurationVersionDataType.class))
          .isEqualTo(ConfigurationVersionDataType.of(0, 0));
    }
    assertThat(MiloValues.decodeArray(noMatrix, FieldTargetDataType.class)).isEmpty();
    assertThat(MiloValues.fromMilo(noBody).isNull()).isTrue();
  }

  @Test
  void everyStandardStructureEncodesWithDefaultsAsMiloExpects() {
    AddressSpace types = InMemoryAddressSpace.builder().build();
    List<String> checked = new ArrayList<>();
    for (int id = 1; id < 40_000; id++) {
      DataTypeAttributes type = types.dataType(NodeId.of(0, id)).orElse(null);
      // Milo's codecs fail on the null ExtensionObjects in structures with subtyped members.
      if (type == null
          || type.isAbstract()
          || type.structureDefinition().filter(found -> found.structureType() < 2).isEmpty()) {
        continue;
      }
      var encoded = MiloValues.toMilo(Examples.standard(id));
      DataTypeCodec codec = MILO.getDataTypeManager().getCodec(encoded.getEncodingOrTypeId());
      ByteBuf body =
          Unpooled.wrappedBuffer(
              ((org.eclipse.milo.opcua.stack.core.types.builtin.ByteString) encoded.getBody())
                  .bytesOrEmpty());
      codec.decode(MILO, new OpcUaBinaryDecoder(MILO).setBuffer(body));

      assertThat(body.readableBytes()).as(type.browseName().name()).isZero();
      checked.add(type.browseName().name());
    }
    assertThat(checked).contains("LogRecord", "AxisInformation", "PublishedEventsDataType");
  }

  @Test
  void ourStatusCodesHaveMilosNumbers() throws ReflectiveOperationException {
    List<String> names = new ArrayList<>();
    for (java.lang.reflect.Field field : StatusCode.class.getFields()) {
      StatusCode code = (StatusCode) field.get(null);
      if (code.toString().contains("_")) {
        assertThat(StatusCodes.lookup(code.value()).orElseThrow()[0]).isEqualTo(code.toString());
        names.add(code.toString());
      }
    }
    assertThat(names).contains("Bad_NoMatch", "Good_LocalOverride");
  }
}
