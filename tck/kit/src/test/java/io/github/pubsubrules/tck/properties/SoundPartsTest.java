package io.github.pubsubrules.tck.properties;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static io.github.pubsubrules.configuration.ElementKind.CONNECTION;
import static io.github.pubsubrules.configuration.ElementKind.PUBLISHED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.PUSH_TARGET;
import static io.github.pubsubrules.configuration.ElementKind.READER;
import static io.github.pubsubrules.configuration.ElementKind.READER_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SECURITY_GROUP;
import static io.github.pubsubrules.configuration.ElementKind.SUBSCRIBED_DATA_SET;
import static io.github.pubsubrules.configuration.ElementKind.WRITER;
import static io.github.pubsubrules.configuration.ElementKind.WRITER_GROUP;
import static io.github.pubsubrules.configuration.ElementOperation.MODIFY;
import static io.github.pubsubrules.tck.assertions.PubSubAssertions.assertThat;

import com.google.common.collect.Multiset;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.configuration.check.ConfigurationCheck;
import io.github.pubsubrules.configuration.check.Finding;
import io.github.pubsubrules.configuration.update.ConfigurationRules;
import io.github.pubsubrules.configuration.update.ConfigurationState;
import io.github.pubsubrules.configuration.update.UpdateOutcome;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.tck.arbitraries.PubSubArbitraries;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** An unsound configuration does not block changes to the elements that have no finding. */
@Seeded
class SoundPartsTest {
  @Provide
  Arbitrary<PubSubConfiguration2DataType> unsound() {
    return PubSubArbitraries.unsoundConfigurations();
  }

  @Property(tries = 100)
  void eachSoundElementCanBeModified(@ForAll("unsound") PubSubConfiguration2DataType live) {
    // A finding names the later of two that collide, so the reverse order names the other.
    Element reversed = Element.root(live);
    reversed.reverse();
    Set<ElementPath> unsound =
        Stream.of(live, reversed.toConfiguration())
            .flatMap(c -> ConfigurationCheck.findings(c).stream())
            .filter(Finding::isUnsound)
            .map(Finding::path)
            .collect(toImmutableSet());
    Element file = Element.root(live);
    Multiset<ElementPath> paths = Difference.byPath(live).keys();
    for (Element element : file.descendants()) {
      boolean ambiguous = false;
      for (Element above = element; above.kind != null; above = above.parent) {
        ambiguous |= paths.count(above.path()) > 1;
      }
      if (!ambiguous && !unsound.contains(element.path()) && !element.lacksId()) {
        Object own = element.own;
        element.own = touched(element);
        UpdateOutcome outcome =
            ConfigurationRules.closeAndUpdate(
                ConfigurationState.of(live),
                file.toConfiguration(),
                true,
                List.of(pointer(element).withOperations(MODIFY)),
                Caller.PLAIN.context(ConfigurationSteps.SPACE));
        assertThat(outcome).as("%s", element.path()).isAllGood().hasChangesApplied(true);
        element.own = own;
      }
    }
  }

  /** The element with one harmless member changed. */
  private static Object touched(Element element) {
    List<String> folder = List.of("Touched");
    return switch (element.kind) {
      case WRITER -> element.as(DataSetWriterDataType.class).withEnabled(true);
      case READER -> element.as(DataSetReaderDataType.class).withEnabled(true);
      case WRITER_GROUP -> element.as(WriterGroupDataType.class).withEnabled(true);
      case READER_GROUP -> element.as(ReaderGroupDataType.class).withEnabled(true);
      case CONNECTION -> element.as(PubSubConnectionDataType.class).withEnabled(true);
      case PUBLISHED_DATA_SET ->
          element.as(PublishedDataSetDataType.class).withDataSetFolder(folder);
      case SUBSCRIBED_DATA_SET ->
          element.as(StandaloneSubscribedDataSetDataType.class).withDataSetFolder(folder);
      case SECURITY_GROUP ->
          element.as(SecurityGroupDataType.class).withSecurityGroupFolder(folder);
      case PUSH_TARGET ->
          element.as(PubSubKeyPushTargetDataType.class).withPushTargetFolder(folder);
    };
  }

  private static PubSubConfigurationRefDataType pointer(Element element) {
    PubSubConfigurationRefDataType pointer =
        (element.parent.kind == null
                ? PubSubConfigurationRefDataType.connection(0)
                : pointer(element.parent))
            .withConfigurationMask(element.kind.mask());
    int index = element.parent.children(element.kind).indexOf(element);
    return switch (element.kind) {
      case CONNECTION -> pointer.withConnectionIndex(index);
      case WRITER_GROUP, READER_GROUP -> pointer.withGroupIndex(index);
      default -> pointer.withElementIndex(index);
    };
  }
}
