package io.github.pubsubrules.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.base.Ascii;
import com.google.common.testing.EqualsTester;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardStructure;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final ExtensionObject ADDRESS = NetworkAddresses.of("opc.udp://127.0.0.1");

  private static Object sampleOf(Member member, Class<?> javaClass) {
    if (member.isArray()) {
      return member.builtInType() == BuiltInType.DOUBLE
          ? List.of(1.5, 2.5)
          : List.of(DatagramQos.transmitPriority("high"));
    }
    return Map.<Class<?>, Object>of(
            int.class,
            2,
            long.class,
            0xFFFF_FFFFL,
            double.class,
            1.5,
            String.class,
            "text",
            UUID.class,
            new UUID(1, 2),
            VersionTime.class,
            VersionTime.of(7),
            ExtensionObject.class,
            ADDRESS)
        .get(javaClass);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        UadpWriterGroupMessageDataType.class,
        UadpDataSetWriterMessageDataType.class,
        UadpDataSetReaderMessageDataType.class,
        JsonWriterGroupMessageDataType.class,
        JsonDataSetWriterMessageDataType.class,
        JsonDataSetReaderMessageDataType.class,
        DatagramConnectionTransportDataType.class,
        DatagramWriterGroupTransportDataType.class,
        DatagramDataSetReaderTransportDataType.class,
        BrokerConnectionTransportDataType.class,
        BrokerWriterGroupTransportDataType.class,
        BrokerDataSetWriterTransportDataType.class,
        BrokerDataSetReaderTransportDataType.class
      })
  void aViewReadsAndWritesEachMemberOfItsStructure(Class<?> type)
      throws ReflectiveOperationException {
    Settings empty = (Settings) type.getMethod("empty").invoke(null);
    assertThat(structure(type.getSimpleName()).orElseThrow().id())
        .isEqualTo(empty.toExtensionObject().typeId());
    StandardStructure widest =
        structure(type.getSimpleName().replace("DataType", "2DataType"))
            .or(() -> structure(type.getSimpleName()))
            .orElseThrow();
    Method from = type.getMethod("from", ExtensionObject.class);
    for (Member member : widest.members().values()) {
      String name = member.name();
      Method getter = type.getMethod(Ascii.toLowerCase(name.substring(0, 1)) + name.substring(1));
      Class<?> javaClass = member.isArray() ? List.class : getter.getReturnType();
      Object value = sampleOf(member, javaClass);

      Settings changed = (Settings) type.getMethod("with" + name, javaClass).invoke(empty, value);

      ExtensionObject held = changed.toExtensionObject();
      assertThat(getter.invoke(changed))
          .as(name)
          .isEqualTo(value)
          .isNotEqualTo(getter.invoke(empty));
      assertThat(held.member(name).type()).as(name).isEqualTo(member.builtInType());
      assertThat(held.typeId())
          .isEqualTo(
              empty.toExtensionObject().members().containsKey(name)
                  ? empty.toExtensionObject().typeId()
                  : widest.id());
      assertThat(held)
          .isEqualTo(ExtensionObject.of(held.typeId(), Map.of(name, held.member(name))));
      assertThat(from.invoke(null, held)).isEqualTo(Optional.of(changed));
    }
    assertThat(from.invoke(null, ADDRESS)).isEqualTo(Optional.empty());
    assertThat(from.invoke(null, ExtensionObject.withoutBody(widest.id())))
        .isEqualTo(Optional.empty());
  }

  private static Optional<StandardStructure> structure(String name) {
    return StandardTypes.structures().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        DataSetFieldContentMask.class,
        UadpNetworkMessageContentMask.class,
        UadpDataSetMessageContentMask.class,
        JsonNetworkMessageContentMask.class,
        JsonDataSetMessageContentMask.class,
        DataSetOrderingType.class,
        BrokerTransportQualityOfService.class
      })
  void eachConstantHasTheStandardsValueForItsName(Class<?> type)
      throws ReflectiveOperationException {
    assertThat(type.getFields()).isNotEmpty();
    for (java.lang.reflect.Field constant : type.getFields()) {
      String words =
          (String) type.getMethod("describe", constant.getType()).invoke(null, constant.get(null));
      assertThat(words.replaceAll(".*\\(|\\)", ""))
          .isEqualToIgnoringCase(constant.getName().replace("_", ""));
    }
  }

  @Test
  void unknownBitsAndValuesKeepTheirNumbers() {
    assertThat(UadpNetworkMessageContentMask.describe(0xA41))
        .isEqualTo("0xA41 (PublisherId, PayloadHeader, DataSetClassId, bit 11)");
    assertThat(DataSetFieldContentMask.describe(0)).isEqualTo("0x0 (none)");
    assertThat(DataSetOrderingType.describe(9)).isEqualTo("9");
  }

  @Test
  void aMemberThatDoesNotFitReadsAsItsDefaultAndIsKept() {
    Variant tooLarge = Variant.of(BuiltInType.UINT32, 70_000);
    UadpDataSetWriterMessageDataType view =
        UadpDataSetWriterMessageDataType.from(
                ExtensionObject.of(
                    NodeId.of(0, 15652), Map.of("DataSetOffset", tooLarge, "Extra", tooLarge)))
            .orElseThrow();

    assertThat(view.dataSetOffset()).isZero();
    assertThat(view.withConfiguredSize(9).toExtensionObject().members())
        .containsEntry("DataSetOffset", tooLarge)
        .containsEntry("Extra", tooLarge);
    assertThatIllegalArgumentException().isThrownBy(() -> view.withDataSetOffset(70_000));
  }

  @Test
  void viewsAreValues() {
    JsonWriterGroupMessageDataType empty = JsonWriterGroupMessageDataType.empty();
    new EqualsTester()
        .addEqualityGroup(empty, empty.withNetworkMessageContentMask(0))
        .addEqualityGroup(empty.withNetworkMessageContentMask(1))
        .testEquals();
    assertThat(empty.hashCode()).isNotEqualTo(empty.withNetworkMessageContentMask(1).hashCode());
    assertThat(empty)
        .hasToString("JsonWriterGroupMessageDataType{NetworkMessageContentMask=UInt32 0}");
  }

  @Test
  void priorityElementsHaveADirectionAndALabel() {
    assertThat(DatagramQos.transmitPriority("a").typeId())
        .isEqualTo(structure("TransmitQosPriorityDataType").orElseThrow().id());
    assertThat(DatagramQos.receivePriority("a").typeId())
        .isEqualTo(structure("ReceiveQosPriorityDataType").orElseThrow().id());
    assertThat(DatagramQos.priorityLabel(DatagramQos.receivePriority("high"))).contains("high");
    assertThat(DatagramQos.priorityLabel(ADDRESS)).isEmpty();
  }
}
