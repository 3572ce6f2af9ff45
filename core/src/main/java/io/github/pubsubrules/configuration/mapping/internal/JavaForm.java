package io.github.pubsubrules.configuration.mapping.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.UnsignedLong;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.publisher.OtherDataSetSource;
import io.github.pubsubrules.publisher.PublishedDataSetSourceDataType;
import io.github.pubsubrules.subscriber.OtherSubscribedDataSet;
import io.github.pubsubrules.subscriber.OverrideValueHandling;
import io.github.pubsubrules.subscriber.SubscribedDataSetDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.ExpandedNodeId;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import io.github.pubsubrules.ua.internal.Member;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/**
 * How the value classes hold a member, or each element of one that is an array.
 *
 * @param declared the accessor's type
 * @param held the same, but what is inside if that is an Optional
 * @param toMember converts the accessor's value to what {@link Attribute#get} gives
 * @param fromMember the reverse
 */
record JavaForm(
    Class<?> declared,
    Class<?> held,
    UnaryOperator<Object> toMember,
    UnaryOperator<Object> fromMember) {

  static JavaForm of(Class<?> owner, Member member) {
    if (owner == UABinaryFileDataType.class && member.builtInType() == BuiltInType.VARIANT) {
      return plain(PubSubConfiguration2DataType.class);
    }
    if (member.isInline()) {
      return plain(ValueClasses.classOf(member.dataType()));
    }
    return switch (requireNonNull(StandardTypes.types().get(member.dataType())).name()) {
      case "VersionTime" ->
          number(VersionTime.class, time -> ((VersionTime) time).value(), VersionTime::of);
      case "OverrideValueHandling" ->
          number(
              OverrideValueHandling.class,
              handling -> ((OverrideValueHandling) handling).value(),
              number -> OverrideValueHandling.of(Math.toIntExact(number)));
      case "PublishedDataSetSourceDataType" ->
          choice(
              PublishedDataSetSourceDataType.class,
              source -> source instanceof OtherDataSetSource other ? other.structure() : source,
              OtherDataSetSource::of);
      case "SubscribedDataSetDataType" ->
          choice(
              SubscribedDataSetDataType.class,
              set -> set instanceof OtherSubscribedDataSet other ? other.structure() : set,
              OtherSubscribedDataSet::of);
      default -> builtIn(member);
    };
  }

  private static JavaForm builtIn(Member member) {
    return switch (member.builtInType()) {
      case BOOLEAN -> plain(boolean.class);
      case SBYTE, BYTE, INT16, UINT16, INT32 -> {
        checkArgument(!member.isArray(), "%s: no value class has a list of int", member.name());
        yield number(int.class, number -> (Integer) number, Math::toIntExact);
      }
      case UINT32, INT64 -> plain(long.class);
      case FLOAT -> plain(float.class);
      case DOUBLE -> plain(double.class);
      case UINT64 -> plain(UnsignedLong.class);
      case STRING, XML_ELEMENT -> plain(String.class);
      case DATE_TIME -> plain(Instant.class);
      case GUID -> plain(UUID.class);
      case BYTE_STRING -> plain(ByteString.class);
      case NODE_ID -> plain(NodeId.class);
      case EXPANDED_NODE_ID -> plain(ExpandedNodeId.class);
      case STATUS_CODE -> plain(StatusCode.class);
      case QUALIFIED_NAME -> plain(QualifiedName.class);
      case LOCALIZED_TEXT -> plain(LocalizedText.class);
      case EXTENSION_OBJECT -> plain(ExtensionObject.class);
      case DATA_VALUE -> plain(DataValue.class);
      case DIAGNOSTIC_INFO -> plain(DiagnosticInfo.class);
      case NULL, VARIANT -> plain(Variant.class);
    };
  }

  private static JavaForm plain(Class<?> type) {
    return new JavaForm(type, type, UnaryOperator.identity(), UnaryOperator.identity());
  }

  private static JavaForm number(
      Class<?> type, ToLongFunction<Object> toNumber, LongFunction<Object> fromNumber) {
    return new JavaForm(type, type, toNumber::applyAsLong, value -> fromNumber.apply((Long) value));
  }

  /** An Optional of a sealed interface, one of whose classes wraps all other structures. */
  private static JavaForm choice(
      Class<?> sealed, UnaryOperator<Object> unwrap, Function<ExtensionObject, Object> wrap) {
    return new JavaForm(
        Optional.class,
        sealed,
        optional -> ((Optional<?>) optional).map(unwrap).orElse(ExtensionObject.NULL),
        value ->
            value instanceof ExtensionObject other
                ? Optional.of(other).filter(structure -> !structure.isNull()).map(wrap)
                : Optional.of(value));
  }
}
