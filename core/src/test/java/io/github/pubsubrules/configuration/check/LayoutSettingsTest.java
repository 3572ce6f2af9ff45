package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.settings.HeaderLayouts.JSON_DATA_SET_MESSAGE;
import static io.github.pubsubrules.settings.HeaderLayouts.JSON_MINIMAL;
import static io.github.pubsubrules.settings.HeaderLayouts.JSON_NETWORK_MESSAGE;
import static io.github.pubsubrules.settings.HeaderLayouts.UADP_DYNAMIC;
import static io.github.pubsubrules.settings.HeaderLayouts.UADP_PERIODIC_FIXED;
import static io.github.pubsubrules.testing.Plant.int32;
import static io.github.pubsubrules.testing.Rig.PUBLISHER_ID;
import static io.github.pubsubrules.testing.Rig.fixed;
import static io.github.pubsubrules.testing.Rig.json;
import static io.github.pubsubrules.testing.Rig.udp;
import static io.github.pubsubrules.ua.BuiltInType.BYTE;
import static io.github.pubsubrules.ua.BuiltInType.UINT64;

import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.testing.Rig;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutSettingsTest {
  private static Rig periodic() {
    return fixed().layouts(UADP_PERIODIC_FIXED);
  }

  private static Rig dynamic() {
    return udp()
        .layouts(UADP_DYNAMIC)
        .networkMasks(0x41)
        .messageMasks(0x35)
        .publisherIds(Variant.of(UINT64, 7));
  }

  private static Rig minimal() {
    return json().layouts(JSON_MINIMAL).networkMasks(0x4).messageMasks(0x800).fieldMasks(0x20);
  }

  private static Rig single() {
    return json().layouts(JSON_DATA_SET_MESSAGE).networkMasks(0x6).messageMasks(0xD1D);
  }

  private static Rig network() {
    return json().layouts(JSON_NETWORK_MESSAGE).messageMasks(0xC1D);
  }

  private static Rig withKeyFrames(Rig rig, long count) {
    return rig.writer(it -> it.withKeyFrameCount(count)).reader(it -> it.withKeyFrameCount(count));
  }

  @Test
  void set29_jsonsIdsNeedTheNetworkHeader() {
    json()
        .networkMasks(0xA)
        .bothHave("R SET-29 *asks for 0x8 (PublisherId)*set 0x1 (NetworkMessageHeader)")
        .networkMasks(0x12)
        .bothHave("R SET-29 *0x10 (DataSetClassId) without")
        .networkMasks(0x66)
        .bothHave()
        .networkMasks(0x1B)
        .bothHave();
  }

  @Test
  void set30_thePublisherIdIsInOneHeader() {
    json()
        .messageMasks(0x901)
        .bothHave("R SET-30 *0x901 (DataSetWriterId, PublisherId, FieldEncoding2)")
        .networkMasks(0x2)
        .bothHave();
  }

  @Test
  void set31_doubledAndDeprecatedBitsAreReported() {
    json()
        .messageMasks(0xA00)
        .bothHave()
        .networkMasks(0x43)
        .bothHave("C SET-31 *WriterGroupName")
        .networkMasks(0x42)
        .bothHave();
    json()
        .messageMasks(0xC00)
        .bothHave()
        .messageMasks(0xC02)
        .bothHave("C SET-31 *both MetaDataVersion and MinorVersion")
        .messageMasks(0x81)
        .bothHave("C SET-31 *deprecated");
  }

  @Test
  void set44_eachLayoutsOwnValuesPass() {
    List.of(
            periodic(),
            periodic().uadpGroup(it -> it.withDataSetOrdering(2)),
            dynamic().fieldMasks(0x3),
            minimal(),
            single().messageMasks(0xF7D),
            network().networkMasks(0x7B).messageMasks(0xC7D),
            network().messageMasks(0xE1D))
        .forEach(rig -> rig.bothHave());
    periodic()
        .publisherIds(Variant.of(UINT64, 7))
        .uadpWriter(it -> it.withDataSetOffset(21))
        .bothHave();
    periodic().reader(it -> it.withPublisherId(Variant.NULL)).readerHas();
    periodic()
        .fieldMasks(0)
        .writer(it -> it.withDataSetName(""))
        .readerMetaData(it -> DataSetMetaDataType.empty())
        .bothHave();
    periodic().group(it -> it.withMessageSettings(ExtensionObject.NULL)).has();
    periodic().fieldMasks(0x21).bothHave("C SET-17");
  }

  @Test
  void set44_anotherValueIsOneFinding() {
    periodic()
        .networkMasks(0x3D)
        .bothHave(
            "R SET-44 *the NetworkMessageContentMask is 0x3D *but the layout UADP-Periodic-Fixed has 0x3F (*SequenceNumber); use");
    dynamic().networkMasks(0x401).bothHave("R SET-44 *NetworkMessageContentMask");
    dynamic().messageMasks(0x3D).bothHave("R SET-44 *DataSetMessageContentMask is 0x3D");
    periodic().fieldMasks(0x8).bothHave("R SET-44 *DataSetFieldContentMask is 0x8");
    minimal().fieldMasks(0x21).bothHave("R SET-44 *DataSetFieldContentMask");
    minimal().events().fieldMasks(0x21).has("R SET-44");
    network().messageMasks(0xD1D).bothHave("R SET-44 *has 0xC1D * and any of 0x260");
    withKeyFrames(periodic(), 2).bothHave("R SET-44 *the KeyFrameCount is 2, but *has 1");
    periodic()
        .uadpGroup(it -> it.withDataSetOrdering(0))
        .has("R SET-44 WriterGroup: the DataSetOrdering is Undefined")
        .anotherAt(1, 0)
        .has("R SET-44", "C SET-24");
    periodic()
        .publisherIds(Variant.of(BYTE, 7))
        .bothHave("R SET-44 *the PublisherId is Byte 7, but *has a UInt16 or a UInt64");
    dynamic().publisherIds(PUBLISHER_ID).bothHave("R SET-44 *has a UInt64");
    dynamic()
        .out(it -> it.withPublisherId(Variant.NULL))
        .reader(it -> it.withPublisherId(int32(7)))
        .bothHave("R SET-1");
  }

  @Test
  void set44_aLayoutIsKnownAndOfTheProfilesEncoding() {
    udp()
        .layouts(JSON_MINIMAL)
        .bothHave("R SET-44 *JSON-Minimal does not suit the profile pubsub-udp-uadp");
    json().layouts(UADP_DYNAMIC).bothHave("R SET-44 *does not suit");
    udp().layouts("UADP-Dynamic").bothHave("C SET-44 *\"UADP-Dynamic\" is none of the standard's");
  }

  @Test
  void set45_messagesOfSeveralTypesSayWhichTheyAre() {
    withKeyFrames(single(), 2)
        .bothHave("R SET-45 *KeyFrameCount 2, the layout JSON-DataSetMessage needs a MessageType")
        .messageMasks(0xD3D)
        .bothHave();
    network().events().bothHave("R SET-45").source(18594, Map.of()).has();
    withKeyFrames(minimal(), 2).bothHave();
    withKeyFrames(dynamic(), 2).bothHave();
  }
}
