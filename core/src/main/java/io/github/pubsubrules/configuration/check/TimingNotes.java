package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.internal.Text.quote;

import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Source;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The breaches of TREE-5 in keep-alive times and key frame counts. */
final class TimingNotes {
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
            .anyMatch(dataSet -> Source.of(dataSet) == Source.ACTION);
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
    Source source = Source.of(dataSet);
    return source == Source.UNKNOWN || source.isAcyclic() == (writer.keyFrameCount() == 0)
        ? Optional.empty()
        : Optional.of(
            "the KeyFrameCount "
                + writer.keyFrameCount()
                + " does not suit the "
                + (source.isAcyclic() ? "acyclic" : "cyclic")
                + " data set "
                + quote(dataSet.name()));
  }
}
