package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.ua.ExtensionObject;
import java.util.List;
import java.util.Optional;

/** A connection in its configuration, with its groups. */
public record Connection(
    ElementPath path,
    PubSubConfiguration2DataType configuration,
    PubSubConnectionDataType value,
    Profile profile) {
  public static List<Connection> allOf(PubSubConfiguration2DataType configuration) {
    return configuration.connections().stream()
        .map(
            connection ->
                new Connection(
                    ElementPath.of(ElementKind.CONNECTION, connection.name()),
                    configuration,
                    connection,
                    Profile.of(connection)))
        .toList();
  }

  public List<WriterGroup> writerGroups(DataSets dataSets) {
    return value.writerGroups().stream()
        .map(group -> new WriterGroup(this, group, dataSets))
        .toList();
  }

  public List<Reader> readersOf(ReaderGroupDataType group, DataSets dataSets) {
    return group.dataSetReaders().stream()
        .map(
            reader ->
                new Reader(
                    pathOf(group).child(ElementKind.READER, reader.name()),
                    this,
                    group,
                    reader,
                    dataSets.metaDataOf(reader),
                    Masks.of(profile, reader)))
        .toList();
  }

  public ElementPath pathOf(ReaderGroupDataType group) {
    return path.child(ElementKind.READER_GROUP, group.name());
  }

  /**
   * Returns an element's own address if it has one and that counts here, or else the connection's.
   */
  ExtensionObject addressOr(Optional<ExtensionObject> own) {
    return own.filter(address -> profile.isDatagram() && Structures.isAddress(address))
        .orElse(value.address());
  }

  public Optional<Url> urlOf(ExtensionObject address) {
    return Structures.url(address).flatMap(text -> Url.parse(profile, text));
  }
}
