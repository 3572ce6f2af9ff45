package io.github.pubsubrules.live.internal.guard;

import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What was on the server before a case, and must be there unchanged after it.
 *
 * @param file the server's file, without any element of the case
 */
public record ExistingConfiguration(UABinaryFileDataType file) {
  PubSubConfiguration2DataType body() {
    return file.body();
  }

  /** Returns whether there is no element. There may be properties and other settings. */
  public boolean hasNoElements() {
    return TopLevelList.ALL.stream()
        .noneMatch(list -> list.kind().isPresent() && list.size(body()) > 0);
  }

  /** Returns whether there is nothing that an empty configuration would lack. */
  boolean isEmpty() {
    return hasNoElements()
        && body().configurationProperties().isEmpty()
        && body().dataSetClasses().isEmpty()
        && body().defaultSecurityKeyServices().isEmpty();
  }

  /** Returns whether a later configuration has just the same, whatever its order and version. */
  public boolean isUnchangedIn(PubSubConfiguration2DataType later) {
    return TopLevelList.ALL.stream().allMatch(list -> list.isSame(body(), later))
        && body().enabled() == later.enabled()
        && body().dataSetClasses().equals(later.dataSetClasses())
        && body().defaultSecurityKeyServices().equals(later.defaultSecurityKeyServices());
  }

  /** Returns the name of a connection that the server could take a nameless one for. */
  Optional<String> matchFor(PubSubConnectionDataType nameless) {
    return body().connections().stream()
        .filter(
            other -> other.name().isEmpty() || Loopback.mayBeSame(urlOf(other), urlOf(nameless)))
        .map(PubSubConnectionDataType::name)
        .findFirst();
  }

  private static String urlOf(PubSubConnectionDataType connection) {
    return NetworkAddresses.url(connection.address()).orElse("");
  }

  boolean usesPublisherId(Variant id) {
    return !id.isNull()
        && body().connections().stream()
            .anyMatch(connection -> connection.publisherId().equals(id));
  }

  boolean usesWriterGroupId(int id) {
    return id != 0 && writerGroups().anyMatch(group -> group.writerGroupId() == id);
  }

  boolean usesDataSetWriterId(int id) {
    return id != 0
        && writerGroups()
            .flatMap(group -> group.dataSetWriters().stream())
            .anyMatch(writer -> writer.dataSetWriterId() == id);
  }

  private Stream<WriterGroupDataType> writerGroups() {
    return body().connections().stream().flatMap(connection -> connection.writerGroups().stream());
  }
}
