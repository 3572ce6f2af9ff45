package io.github.pubsubrules.configuration.check;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Url;
import io.github.pubsubrules.configuration.internal.Elements;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.configuration.internal.OwnBreaches;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.ShownValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Visits each element once, and finds the breaches that lie between elements. */
final class TreeWalk {
  private record MessageId(ElementKind kind, Variant publisherId, int id) {}

  private final ImmutableList.Builder<Finding> findings = ImmutableList.builder();
  private final Map<String, PublishedDataSetDataType> published = new HashMap<>();
  private final Map<String, StandaloneSubscribedDataSetDataType> subscribed = new HashMap<>();
  private final Map<String, ElementPath> readerOfSubscribed = new HashMap<>();
  private final Map<MessageId, ElementPath> idOwners = new HashMap<>();
  private final Map<List<Object>, ElementPath> udpAddressOwners = new HashMap<>();
  private Variant publisherId = Variant.NULL;

  TreeWalk(PubSubConfiguration2DataType configuration) {
    configuration
        .publishedDataSets()
        .forEach(dataSet -> published.putIfAbsent(dataSet.name(), dataSet));
    configuration
        .subscribedDataSets()
        .forEach(dataSet -> subscribed.putIfAbsent(dataSet.name(), dataSet));
    for (ElementKind kind : Elements.TOP_KINDS) {
      Set<String> names = new HashSet<>();
      Elements.children(configuration, kind)
          .forEach(element -> visit(ElementPath.of(kind, Elements.name(element)), element, names));
    }
  }

  ImmutableList<Finding> findings() {
    return findings.build();
  }

  private void visit(ElementPath path, Object element, Set<String> siblingNames) {
    if (!siblingNames.add(path.name())) {
      add(
          path,
          RuleId.TREE_1,
          "the name " + quote(path.name()) + " is used twice",
          "rename one of them");
    }
    OwnBreaches.of(element)
        .forEach(
            breach ->
                add(
                    path,
                    breach.rule().orElseThrow(),
                    breach.reason(),
                    "correct it, since a server refuses the element as it is"));
    if (element instanceof PubSubConnectionDataType connection) {
      publisherId = Identifiers.publisherId(connection);
      udpAddress(path, connection.address());
    } else if (element instanceof DataSetWriterDataType writer) {
      dataSet(path, writer);
    } else if (element instanceof DataSetReaderDataType reader) {
      reader.standaloneDataSetName().ifPresent(name -> subscribedDataSet(path, reader, name));
    }
    messageId(path, Identifiers.number(element));
    if (element instanceof WriterGroupDataType group) {
      TimingNotes.onKeepAlive(group, published)
          .ifPresent(
              reason ->
                  add(path, RuleId.TREE_5, reason, "make it positive, and at least the interval"));
    }
    findings.addAll(MetaDataNotes.on(path, element));
    // One set, because writer groups and reader groups share their names.
    Set<String> childNames = new HashSet<>();
    for (ElementKind kind : Elements.childKinds(path.kind())) {
      Elements.children(element, kind)
          .forEach(child -> visit(path.child(kind, Elements.name(child)), child, childNames));
    }
  }

  private void messageId(ElementPath path, int id) {
    ElementPath owner =
        id == 0 ? null : idOwners.putIfAbsent(new MessageId(path.kind(), publisherId, id), path);
    if (owner != null) {
      add(
          path,
          RuleId.TREE_2,
          "the id "
              + id
              + " of the PublisherId "
              + ShownValue.of(publisherId)
              + " is also that of "
              + owner,
          "give one of them another id");
    }
  }

  private void udpAddress(ElementPath path, ExtensionObject address) {
    String url = NetworkAddresses.url(address).orElse("");
    ElementPath owner =
        Ascii.toLowerCase(url).startsWith("opc.udp:")
            ? udpAddressOwners.putIfAbsent(
                List.of(
                    address.decoded().member("NetworkInterface"),
                    Url.parse(Profile.UDP_UADP, url).map(Url::toString).orElse(url)),
                path)
            : null;
    if (owner != null) {
      add(
          path,
          RuleId.TREE_5,
          "the address " + Url.quote(Url.withoutUser(url)) + " is also that of " + owner,
          "put the groups of both on one connection");
    }
  }

  private void dataSet(ElementPath path, DataSetWriterDataType writer) {
    PublishedDataSetDataType dataSet = published.get(writer.dataSetName());
    if (writer.dataSetName().isEmpty()) {
      TimingNotes.onHeartbeat(writer)
          .ifPresent(reason -> add(path, RuleId.TREE_5, reason, "set it to 1, or name a data set"));
    } else if (dataSet == null) {
      add(
          path,
          RuleId.TREE_4,
          "there is no data set " + quote(writer.dataSetName()),
          "add it, or correct the DataSetName");
    } else {
      TimingNotes.onKeyFrames(writer, dataSet)
          .ifPresent(
              reason ->
                  add(
                      path,
                      RuleId.TREE_5,
                      reason,
                      "set 0 for events, and at least 1 for cyclic data"));
    }
  }

  private void subscribedDataSet(ElementPath path, DataSetReaderDataType reader, String name) {
    StandaloneSubscribedDataSetDataType dataSet = subscribed.get(name);
    if (dataSet == null) {
      add(
          path,
          RuleId.TREE_4,
          "there is no subscribed data set " + quote(name),
          "add it, or correct the DataSetName");
      return;
    }
    ElementPath other = readerOfSubscribed.putIfAbsent(name, path);
    if (other != null) {
      add(
          path,
          RuleId.TREE_4,
          "the subscribed data set " + quote(name) + " already has " + other,
          "give each reader its own");
    }
    // A file that is yet to be applied leaves the reader's metadata empty (6.2.9.13.1).
    DataSetMetaDataType metaData = reader.dataSetMetaData();
    if (!metaData.equals(dataSet.dataSetMetaData())
        && !metaData.equals(DataSetMetaDataType.empty())) {
      add(
          path,
          RuleId.TREE_4,
          "the metadata differs from that of the subscribed data set " + quote(name),
          "leave the reader's metadata empty");
    }
  }

  private void add(ElementPath path, RuleId rule, String reason, String remedy) {
    findings.add(Finding.of(path, rule, reason, remedy));
  }
}
