package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import java.util.List;
import java.util.Optional;

/** A writer group in its connection, with its writers. */
public final class WriterGroup {
  private final ElementPath path;
  private final Connection connection;
  private final WriterGroupDataType value;
  private final Optional<Mask> network;
  private final List<Writer> writers;

  WriterGroup(Connection connection, WriterGroupDataType value, DataSets dataSets) {
    this.path = connection.path().child(ElementKind.WRITER_GROUP, value.name());
    this.connection = connection;
    this.value = value;
    this.network = Masks.networkOf(connection.profile(), value);
    this.writers =
        value.dataSetWriters().stream()
            .map(
                writer ->
                    new Writer(
                        path.child(ElementKind.WRITER, writer.name()),
                        connection,
                        value,
                        writer,
                        dataSets.of(writer),
                        Masks.of(connection.profile(), network, writer)))
            .toList();
  }

  public ElementPath path() {
    return path;
  }

  public Connection connection() {
    return connection;
  }

  public WriterGroupDataType value() {
    return value;
  }

  public Optional<Mask> network() {
    return network;
  }

  public List<Writer> writers() {
    return writers;
  }

  public boolean networkHas(long bits) {
    return network.filter(mask -> mask.has(bits)).isPresent();
  }

  public Security security() {
    return Security.of(connection.configuration(), value);
  }

  public boolean holdsActions() {
    return writers.stream().anyMatch(writer -> writer.source() == Source.ACTION);
  }
}
