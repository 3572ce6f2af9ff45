package io.github.pubsubrules.live.internal.guard;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.NetworkAddresses;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.ua.Variant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What was on the server before a case.
 *
 * <p>Some servers replace their whole configuration with the file in CloseAndUpdate. So each file
 * carries all of this too, after the case's own elements and out of reach of its references.
 */
public final class ExistingConfiguration {
  private static final int MAX_INDEX = 0xFFFF;

  private final UABinaryFileDataType file;
  private final PubSubConfiguration2DataType configuration;

  /** Takes the server's file, without any element of the case. */
  public ExistingConfiguration(UABinaryFileDataType file) {
    this.file = file;
    this.configuration = file.body();
  }

  /** Returns the server's file. */
  public UABinaryFileDataType file() {
    return file;
  }

  /** Returns whether there is no element. */
  public boolean hasNoElements() {
    return TopLevelList.ALL.stream()
        .noneMatch(part -> part.kind().isPresent() && part.size(configuration) > 0);
  }

  /** Returns whether there is nothing that an empty configuration would lack. */
  boolean isEmpty() {
    return hasNoElements()
        && configuration.configurationProperties().isEmpty()
        && configuration.dataSetClasses().isEmpty()
        && configuration.defaultSecurityKeyServices().isEmpty();
  }

  /** Returns whether a later configuration has just the same, whatever its order and version. */
  public boolean areUnchangedIn(PubSubConfiguration2DataType later) {
    return TopLevelList.ALL.stream().allMatch(part -> part.isSame(configuration, later))
        && configuration.enabled() == later.enabled()
        && configuration.dataSetClasses().equals(later.dataSetClasses())
        && configuration.defaultSecurityKeyServices().equals(later.defaultSecurityKeyServices());
  }

  /** Returns the server's file with these elements and properties put in front. */
  public UABinaryFileDataType carriedWith(PubSubConfiguration2DataType own) {
    // To send a property without a value would delete it.
    PubSubConfiguration2DataType all =
        configuration.withConfigurationProperties(
            configuration.configurationProperties().stream()
                .filter(property -> !property.value().isNull())
                .toList());
    for (TopLevelList<?> part : TopLevelList.ALL) {
      all = part.prepend(own, all);
      Guard.require(part.size(all) <= MAX_INDEX, "the server has too many elements to carry along");
    }
    return file.withBody(all);
  }

  /** Returns the references for {@link #carriedWith}: what pointed past the end still does. */
  public List<PubSubConfigurationRefDataType> outOfReach(
      PubSubConfiguration2DataType own, List<PubSubConfigurationRefDataType> references) {
    return references.stream().map(reference -> outOfReach(own, reference)).toList();
  }

  private PubSubConfigurationRefDataType outOfReach(
      PubSubConfiguration2DataType own, PubSubConfigurationRefDataType reference) {
    // A lenient server may take a reference without a kind for any kind.
    Set<ElementKind> tops =
        (reference.kinds().isEmpty() ? EnumSet.allOf(ElementKind.class) : reference.kinds())
            .stream()
                .map(kind -> kind.parent().isPresent() ? ElementKind.CONNECTION : kind)
                .collect(toImmutableSet());
    Set<ElementKind> connections = Set.of(ElementKind.CONNECTION);
    return reference
        .withConnectionIndex(
            moved(reference.connectionIndex(), Sets.intersection(tops, connections), own))
        .withElementIndex(moved(reference.elementIndex(), Sets.difference(tops, connections), own));
  }

  private int moved(int index, Set<ElementKind> kinds, PubSubConfiguration2DataType own) {
    boolean reaches = false;
    int beyondAll = index;
    for (TopLevelList<?> part : TopLevelList.ALL) {
      if (part.kind().filter(kinds::contains).isPresent()) {
        reaches |= index >= part.size(own) && part.size(configuration) > 0;
        beyondAll = Math.max(beyondAll, Math.max(index, part.size(own)) + part.size(configuration));
      }
    }
    return reaches ? Math.min(beyondAll, MAX_INDEX) : index;
  }

  /** Returns the name of a connection that the server could take a nameless one for. */
  Optional<String> matchFor(PubSubConnectionDataType nameless) {
    String url = NetworkAddresses.url(nameless.address()).orElse("");
    return configuration.connections().stream()
        .filter(
            other ->
                other.name().isEmpty()
                    || Ascii.equalsIgnoreCase(
                        NetworkAddresses.url(other.address()).orElse(""), url))
        .map(PubSubConnectionDataType::name)
        .findFirst();
  }

  boolean uses(Variant publisherId) {
    return !publisherId.isNull()
        && configuration.connections().stream()
            .anyMatch(connection -> connection.publisherId().equals(publisherId));
  }

  /** Refuses the ids of a writer group if any publisher on the server has one of them. */
  void checkIdsAreFree(WriterGroupDataType own) {
    Set<Integer> writerIds =
        own.dataSetWriters().stream()
            .map(DataSetWriterDataType::dataSetWriterId)
            .filter(id -> id != 0)
            .collect(toImmutableSet());
    for (PubSubConnectionDataType connection : configuration.connections()) {
      for (WriterGroupDataType group : connection.writerGroups()) {
        Guard.require(
            own.writerGroupId() == 0 || own.writerGroupId() != group.writerGroupId(),
            "the WriterGroupId " + own.writerGroupId() + " is in use on the server");
        for (DataSetWriterDataType writer : group.dataSetWriters()) {
          Guard.require(
              !writerIds.contains(writer.dataSetWriterId()),
              "the DataSetWriterId " + writer.dataSetWriterId() + " is in use on the server");
        }
      }
    }
  }
}
