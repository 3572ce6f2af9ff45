package io.github.pubsubrules.configuration.internal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.configuration.DataSetWriterDataType;
import io.github.pubsubrules.configuration.ElementKind;
import io.github.pubsubrules.configuration.PubSubConnectionDataType;
import io.github.pubsubrules.configuration.WriterGroupDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;

/**
 * The ids that messages carry: PublisherId, WriterGroupId and DataSetWriterId. A reader's ids are
 * only filters.
 */
public final class Identifiers {
  /** Lower ids are for configuration tools to choose (ID-1). */
  public static final int FIRST_ASSIGNED = 0x8000;

  private static final ImmutableSet<BuiltInType> PUBLISHER_ID_TYPES =
      Sets.immutableEnumSet(
          BuiltInType.BYTE,
          BuiltInType.UINT16,
          BuiltInType.UINT32,
          BuiltInType.UINT64,
          BuiltInType.STRING);

  private static final ImmutableSet<Object> NO_IDS = ImmutableSet.of(0L, UnsignedLong.ZERO, "");

  private Identifiers() {}

  public static boolean isPublisherIdType(Variant id) {
    return id.isNull() || (PUBLISHER_ID_TYPES.contains(id.type()) && !id.isArray());
  }

  /** Returns the PublisherId, or null for zero and the empty String, which are none (6.2.7.1). */
  public static Variant publisherId(PubSubConnectionDataType connection) {
    Variant id = connection.publisherId();
    return isPublisherIdType(id) && !id.isNull() && NO_IDS.contains(id.elements().get(0))
        ? Variant.NULL
        : id;
  }

  /** Returns the WriterGroupId or DataSetWriterId; 0 for none and for other kinds. */
  public static int number(Object element) {
    if (element instanceof DataSetWriterDataType writer) {
      return writer.dataSetWriterId();
    }
    return element instanceof WriterGroupDataType group ? group.writerGroupId() : 0;
  }

  public static Object withNumber(Object element, int id) {
    return element instanceof DataSetWriterDataType writer
        ? writer.withDataSetWriterId(id)
        : ((WriterGroupDataType) element).withWriterGroupId(id);
  }

  public static boolean isNumbered(ElementKind kind) {
    return kind == ElementKind.WRITER || kind == ElementKind.WRITER_GROUP;
  }

  /** Returns whether the element's kind has an id, and the element leaves it null. */
  public static boolean isMissing(ElementKind kind, Object element) {
    return element instanceof PubSubConnectionDataType connection
        ? publisherId(connection).isNull()
        : isNumbered(kind) && number(element) == 0;
  }

  /** Returns the id as CloseAndUpdate reports it (UPD-10). */
  public static Variant of(ElementKind kind, Object element) {
    if (element instanceof PubSubConnectionDataType connection) {
      return connection.publisherId();
    }
    return isNumbered(kind) ? Variant.of(BuiltInType.UINT16, number(element)) : Variant.NULL;
  }
}
