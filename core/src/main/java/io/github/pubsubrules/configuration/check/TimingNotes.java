package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableSet;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The breaches of TREE-5 in keep-alive times and key frame counts. */
final class TimingNotes {
  private static final NodeId EVENTS = NodeId.of(0, 15582);
  private static final ImmutableSet<NodeId> ACTIONS =
      ImmutableSet.of(NodeId.of(0, 18594), NodeId.of(0, 18793));

  private TimingNotes() {}

  static Optional<String> onKeepAlive(
      WriterGroupDataType group, Map<String, PublishedDataSetDataType> dataSets) {
    if (group.keepAliveTime() > 0 && group.keepAliveTime() >= group.publishingInterval()) {
      return Optional.empty();
    }
    // A group of actions sends no keep-alives, and has the time 0 (6.2.11.2.3).
    boolean sendsActions =
        group.dataSetWriters().stream()
            .flatMap(writer -> Stream.ofNullable(dataSets.get(writer.dataSetName())))
            .anyMatch(dataSet -> ACTIONS.contains(sourceType(dataSet)));
    return sendsActions && group.keepAliveTime() == 0
        ? Optional.empty()
        : Optional.of(
            "the KeepAliveTime "
                + group.keepAliveTime()
                + " is 0 or below the PublishingInterval "
                + group.publishingInterval());
  }

  static Optional<String> onHeartbeat(DataSetWriterDataType writer) {
    return writer.keyFrameCount() == 1
        ? Optional.empty()
        : Optional.of("a heartbeat needs the KeyFrameCount 1, not " + writer.keyFrameCount());
  }

  static Optional<String> onKeyFrames(
      DataSetWriterDataType writer, PublishedDataSetDataType dataSet) {
    return isCyclic(dataSet)
        .filter(cyclic -> cyclic == (writer.keyFrameCount() == 0))
        .map(
            cyclic ->
                "the KeyFrameCount "
                    + writer.keyFrameCount()
                    + " does not suit the "
                    + (cyclic ? "cyclic" : "acyclic")
                    + " data set "
                    + quote(dataSet.name()));
  }

  /** Variables are cyclic, and so is a null source (6.2.3.5). A vendor's may not say. */
  private static Optional<Boolean> isCyclic(PublishedDataSetDataType dataSet) {
    if (!(dataSet.dataSetSource().orElse(null) instanceof OtherDataSetSource other)) {
      return Optional.of(true);
    }
    NodeId type = sourceType(dataSet);
    return type.equals(EVENTS) || ACTIONS.contains(type)
        ? Optional.of(false)
        : other.structure().member("CyclicDataSet").scalar(Boolean.class);
  }

  private static NodeId sourceType(PublishedDataSetDataType dataSet) {
    return dataSet.dataSetSource().orElse(null) instanceof OtherDataSetSource other
        ? StandardTypes.dataTypeOf(other.structure().typeId()).orElse(NodeId.NULL)
        : NodeId.NULL;
  }
}
