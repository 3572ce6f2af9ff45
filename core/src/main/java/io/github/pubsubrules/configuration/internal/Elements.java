package io.github.pubsubrules.configuration.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.PubSubKeyPushTargetDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.SecurityGroupDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.StandaloneSubscribedDataSetDataType;
import io.github.pubsubrules.ua.KeyValuePair;
import java.util.List;

/**
 * Treats the nine kinds of element alike. Their classes lie in three packages, so they share no
 * supertype.
 */
public final class Elements {
  /** The kinds at the top, each before those that may refer to it (UPD-2). */
  public static final ImmutableList<ElementKind> TOP_KINDS =
      ImmutableList.of(
          ElementKind.SECURITY_GROUP,
          ElementKind.PUSH_TARGET,
          ElementKind.PUBLISHED_DATA_SET,
          ElementKind.SUBSCRIBED_DATA_SET,
          ElementKind.CONNECTION);

  private Elements() {}

  public static ImmutableList<ElementKind> childKinds(ElementKind kind) {
    return switch (kind) {
      case CONNECTION -> ImmutableList.of(ElementKind.WRITER_GROUP, ElementKind.READER_GROUP);
      case WRITER_GROUP -> ImmutableList.of(ElementKind.WRITER);
      case READER_GROUP -> ImmutableList.of(ElementKind.READER);
      default -> ImmutableList.of();
    };
  }

  /** Returns the reference's index for one level of its path. */
  public static int index(PubSubConfigurationRefDataType reference, ElementKind level) {
    return switch (level) {
      case CONNECTION -> reference.connectionIndex();
      case WRITER_GROUP, READER_GROUP -> reference.groupIndex();
      default -> reference.elementIndex();
    };
  }

  /**
   * Returns the elements of a kind in their parent, which is the configuration for the kinds at the
   * top.
   */
  public static ImmutableList<?> children(Object parent, ElementKind kind) {
    return switch (kind) {
      case WRITER -> ((WriterGroupDataType) parent).dataSetWriters();
      case READER -> ((ReaderGroupDataType) parent).dataSetReaders();
      case WRITER_GROUP -> ((PubSubConnectionDataType) parent).writerGroups();
      case READER_GROUP -> ((PubSubConnectionDataType) parent).readerGroups();
      case CONNECTION -> top(parent).connections();
      case PUBLISHED_DATA_SET -> top(parent).publishedDataSets();
      case SUBSCRIBED_DATA_SET -> top(parent).subscribedDataSets();
      case SECURITY_GROUP -> top(parent).securityGroups();
      case PUSH_TARGET -> top(parent).pubSubKeyPushTargets();
    };
  }

  public static Object withChildren(Object parent, ElementKind kind, List<?> children) {
    return switch (kind) {
      case WRITER ->
          ((WriterGroupDataType) parent)
              .withDataSetWriters(as(DataSetWriterDataType.class, children));
      case READER ->
          ((ReaderGroupDataType) parent)
              .withDataSetReaders(as(DataSetReaderDataType.class, children));
      case WRITER_GROUP ->
          ((PubSubConnectionDataType) parent)
              .withWriterGroups(as(WriterGroupDataType.class, children));
      case READER_GROUP ->
          ((PubSubConnectionDataType) parent)
              .withReaderGroups(as(ReaderGroupDataType.class, children));
      case CONNECTION -> top(parent).withConnections(as(PubSubConnectionDataType.class, children));
      case PUBLISHED_DATA_SET ->
          top(parent).withPublishedDataSets(as(PublishedDataSetDataType.class, children));
      case SUBSCRIBED_DATA_SET ->
          top(parent)
              .withSubscribedDataSets(as(StandaloneSubscribedDataSetDataType.class, children));
      case SECURITY_GROUP ->
          top(parent).withSecurityGroups(as(SecurityGroupDataType.class, children));
      case PUSH_TARGET ->
          top(parent).withPubSubKeyPushTargets(as(PubSubKeyPushTargetDataType.class, children));
    };
  }

  private static PubSubConfiguration2DataType top(Object parent) {
    return (PubSubConfiguration2DataType) parent;
  }

  private static <T> List<T> as(Class<T> type, List<?> elements) {
    ImmutableList.Builder<T> typed = ImmutableList.builderWithExpectedSize(elements.size());
    elements.forEach(element -> typed.add(type.cast(element)));
    return typed.build();
  }

  public static Object withoutChildren(ElementKind kind, Object element) {
    Object own = element;
    for (ElementKind childKind : childKinds(kind)) {
      own = withChildren(own, childKind, ImmutableList.of());
    }
    return own;
  }

  public static PubSubConfiguration2DataType withoutElements(
      PubSubConfiguration2DataType configuration) {
    Object own = configuration;
    for (ElementKind kind : TOP_KINDS) {
      own = withChildren(own, kind, ImmutableList.of());
    }
    return top(own);
  }

  public static String name(Object element) {
    if (element instanceof DataSetWriterDataType writer) {
      return writer.name();
    } else if (element instanceof DataSetReaderDataType reader) {
      return reader.name();
    } else if (element instanceof PubSubGroupDataType group) {
      return group.name();
    } else if (element instanceof PubSubConnectionDataType connection) {
      return connection.name();
    } else if (element instanceof PublishedDataSetDataType dataSet) {
      return dataSet.name();
    } else if (element instanceof StandaloneSubscribedDataSetDataType dataSet) {
      return dataSet.name();
    } else if (element instanceof SecurityGroupDataType group) {
      return group.name();
    }
    return ((PubSubKeyPushTargetDataType) element).applicationUri();
  }

  /** Returns a reader with the metadata and targets of a standalone subscribed data set. */
  public static DataSetReaderDataType asReader(StandaloneSubscribedDataSetDataType dataSet) {
    return DataSetReaderDataType.builder()
        .name(dataSet.name())
        .dataSetMetaData(dataSet.dataSetMetaData())
        .subscribedDataSet(dataSet.subscribedDataSet())
        .build();
  }

  public static boolean hasState(ElementKind kind) {
    return kind == ElementKind.CONNECTION || kind.parent().isPresent();
  }

  /** Returns the Enabled member of an element that has a state. */
  public static boolean isEnabled(Object element) {
    if (element instanceof DataSetWriterDataType writer) {
      return writer.enabled();
    } else if (element instanceof DataSetReaderDataType reader) {
      return reader.enabled();
    } else if (element instanceof PubSubGroupDataType group) {
      return group.enabled();
    }
    return ((PubSubConnectionDataType) element).enabled();
  }

  public static Object withEnabled(Object element, boolean enabled) {
    if (element instanceof DataSetWriterDataType writer) {
      return writer.withEnabled(enabled);
    } else if (element instanceof DataSetReaderDataType reader) {
      return reader.withEnabled(enabled);
    } else if (element instanceof WriterGroupDataType group) {
      return group.withEnabled(enabled);
    } else if (element instanceof ReaderGroupDataType group) {
      return group.withEnabled(enabled);
    }
    return ((PubSubConnectionDataType) element).withEnabled(enabled);
  }

  /** Returns the configuration properties of an element or of the configuration (6.2.2). */
  public static ImmutableList<KeyValuePair> properties(Object element) {
    if (element instanceof DataSetWriterDataType writer) {
      return writer.dataSetWriterProperties();
    } else if (element instanceof DataSetReaderDataType reader) {
      return reader.dataSetReaderProperties();
    } else if (element instanceof PubSubGroupDataType group) {
      return group.groupProperties();
    } else if (element instanceof PubSubConnectionDataType connection) {
      return connection.connectionProperties();
    } else if (element instanceof SecurityGroupDataType group) {
      return group.groupProperties();
    } else if (element instanceof PubSubKeyPushTargetDataType target) {
      return target.pushTargetProperties();
    }
    return element instanceof PubSubConfiguration2DataType configuration
        ? configuration.configurationProperties()
        : ImmutableList.of();
  }

  public static Object withName(ElementKind kind, Object element, String name) {
    return switch (kind) {
      case WRITER -> ((DataSetWriterDataType) element).withName(name);
      case READER -> ((DataSetReaderDataType) element).withName(name);
      case WRITER_GROUP -> ((WriterGroupDataType) element).withName(name);
      case READER_GROUP -> ((ReaderGroupDataType) element).withName(name);
      case CONNECTION -> ((PubSubConnectionDataType) element).withName(name);
      case PUBLISHED_DATA_SET -> ((PublishedDataSetDataType) element).withName(name);
      case SUBSCRIBED_DATA_SET -> ((StandaloneSubscribedDataSetDataType) element).withName(name);
      case SECURITY_GROUP -> ((SecurityGroupDataType) element).withName(name);
      case PUSH_TARGET -> ((PubSubKeyPushTargetDataType) element).withApplicationUri(name);
    };
  }

  /**
   * Returns an element with nothing but its name, which is all that a parent or a removal needs
   * (REF-5).
   */
  public static Object stub(ElementKind kind, String name) {
    return withName(
        kind,
        switch (kind) {
          case WRITER -> DataSetWriterDataType.builder().build();
          case READER -> DataSetReaderDataType.builder().build();
          case WRITER_GROUP -> WriterGroupDataType.builder().build();
          case READER_GROUP -> ReaderGroupDataType.builder().build();
          case CONNECTION -> PubSubConnectionDataType.builder().build();
          case PUBLISHED_DATA_SET -> PublishedDataSetDataType.builder().build();
          case SUBSCRIBED_DATA_SET -> StandaloneSubscribedDataSetDataType.builder().build();
          case SECURITY_GROUP -> SecurityGroupDataType.builder().build();
          case PUSH_TARGET -> PubSubKeyPushTargetDataType.builder().build();
        },
        name);
  }
}
