package io.github.pubsubrules.files;

import io.github.pubsubrules.call.TransportProfiles;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.Variant;
import java.util.List;
import java.util.Map;

/** Small configurations. */
public final class Samples {
  private Samples() {}

  /** Returns a decoded standard structure with one member given. */
  public static ExtensionObject standard(int dataType, String member, Variant value) {
    return ExtensionObject.of(NodeId.of(0, dataType), Map.of(member, value));
  }

  /** Returns a group whose message settings name one member, and not in its declared type. */
  public static WriterGroupDataType group(DataSetWriterDataType... writers) {
    return WriterGroupDataType.builder()
        .name("Fast")
        .writerGroupId(1)
        .publishingInterval(100)
        .keepAliveTime(1000)
        .messageSettings(
            standard(15645, "NetworkMessageContentMask", Variant.of(BuiltInType.INT32, 1)))
        .addDataSetWriters(writers)
        .build();
  }

  public static UABinaryFileDataType file(WriterGroupDataType group) {
    return UABinaryFileDataType.of(
        PubSubConfiguration2DataType.builder()
            .addConnections(
                PubSubConnectionDataType.builder()
                    .name("Plant")
                    .publisherId(Variant.of(BuiltInType.UINT16, 1))
                    .transportProfileUri(TransportProfiles.UDP_UADP)
                    .address(NetworkAddresses.of("opc.udp://127.0.0.1:4840"))
                    .addWriterGroups(group)
                    .build())
            .build());
  }

  public static UABinaryFileDataType fileWith(Variant value) {
    return file(group()).withFileHeader(List.of(KeyValuePair.of(QualifiedName.NULL, value)));
  }
}
