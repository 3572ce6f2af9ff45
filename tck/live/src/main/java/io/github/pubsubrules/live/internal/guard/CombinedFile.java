package io.github.pubsubrules.live.internal.guard;

import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A case's file with the server's existing elements appended to each of its lists.
 *
 * <p>Some servers replace their whole configuration with the file in CloseAndUpdate, so no file may
 * lack what is there. The case's own elements keep their indices. An index that the case points
 * past its own elements, to test the refusal, would then hit an existing element; it is moved past
 * those too.
 */
public record CombinedFile(PubSubConfiguration2DataType own, ExistingConfiguration existing) {
  private static final int MAX_INDEX = 0xFFFF;

  /** Returns the file to send. */
  public UABinaryFileDataType file() {
    PubSubConfiguration2DataType combined = withoutEmptyProperties(existing.body());
    for (TopLevelList<?> list : TopLevelList.ALL) {
      combined = list.prepend(own, combined);
      Guard.require(
          list.size(combined) <= MAX_INDEX, "the server has too many elements to carry along");
    }
    return existing.file().withBody(combined);
  }

  /** To send a property without a value would delete it. */
  private static PubSubConfiguration2DataType withoutEmptyProperties(
      PubSubConfiguration2DataType body) {
    return body.withConfigurationProperties(
        body.configurationProperties().stream()
            .filter(property -> !property.value().isNull())
            .toList());
  }

  /** Returns the references to send. None of them reaches an existing element. */
  public List<PubSubConfigurationRefDataType> references(
      List<PubSubConfigurationRefDataType> intoOwn) {
    return intoOwn.stream().map(this::pastExisting).toList();
  }

  private PubSubConfigurationRefDataType pastExisting(PubSubConfigurationRefDataType reference) {
    // A lenient server may take a reference without a kind for any kind.
    Set<ElementKind> kinds =
        reference.kinds().isEmpty() ? EnumSet.allOf(ElementKind.class) : reference.kinds();
    List<TopLevelList<?>> lists =
        TopLevelList.ALL.stream().filter(list -> kinds.stream().anyMatch(list::holds)).toList();
    List<TopLevelList<?>> connections = lists.stream().filter(TopLevelList::isConnections).toList();
    List<TopLevelList<?>> others = lists.stream().filter(list -> !list.isConnections()).toList();
    return reference
        .withConnectionIndex(pastExisting(reference.connectionIndex(), connections))
        .withElementIndex(pastExisting(reference.elementIndex(), others));
  }

  /**
   * Moves an index past the end of all the lists that it may be taken for, if it could reach an
   * existing element in one.
   */
  private int pastExisting(int index, List<TopLevelList<?>> lists) {
    if (lists.stream()
        .noneMatch(list -> index >= list.size(own) && list.size(existing.body()) > 0)) {
      return index;
    }
    int pastAll =
        lists.stream()
            .mapToInt(list -> Math.max(index, list.size(own)) + list.size(existing.body()))
            .max()
            .orElseThrow();
    return Math.min(pastAll, MAX_INDEX);
  }
}
