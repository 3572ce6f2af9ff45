package io.github.pubsubrules.configuration.check.internal;

import com.google.common.math.LongMath;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.internal.KnownType;
import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.call.internal.TypeTree;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.EnumDescription;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.EnumField;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StructureDefinition;
import io.github.pubsubrules.ua.StructureField;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Measures the fields of one metadata as UADP RawData, and finds what that forbids (7.2.4.5.11).
 */
final class RawEncoding {
  /** Structures that are nested more deeply are not judged, so that the stack suffices. */
  private static final int MAX_DEPTH = 100;

  private static final int INT32_SIZE = 4;
  private static final int WITH_OPTIONAL_FIELDS = 1;
  private static final int UNION = 2;
  private static final int WITH_SUBTYPES = 3;
  private static final int UNION_WITH_SUBTYPES = 4;

  private final TypeTree standardTypes = new TypeTree(DescribedTypes.STANDARD);
  private final DescribedTypes described;
  private final Map<NodeId, RawField> structures = new HashMap<>();
  private final Set<NodeId> open = new HashSet<>();

  private RawEncoding(DataSetMetaDataType metaData) {
    described = new DescribedTypes(metaData);
  }

  static List<RawField> of(DataSetMetaDataType metaData) {
    RawEncoding encoding = new RawEncoding(metaData);
    return metaData.fields().stream()
        .map(
            field ->
                inArray(
                    encoding.scalar(field.dataType(), field.builtInType(), field.maxStringLength()),
                    field.valueRank(),
                    field.arrayDimensions()))
        .toList();
  }

  private static RawField inArray(RawField element, int rank, List<Long> dimensions) {
    if (rank == Ranks.SCALAR) {
      return element;
    }
    if (rank < 1) {
      return RawField.fault(RuleId.SET_18, "has the open ValueRank " + rank).plus(element);
    }
    if (dimensions.size() < rank || dimensions.contains(0L)) {
      return RawField.fault(
              RuleId.SET_20, "is an array without a greatest length in ArrayDimensions")
          .plus(element);
    }
    long count = dimensions.stream().limit(rank).reduce(1L, LongMath::saturatedMultiply);
    // One dimension has its length in front; several have the array of their lengths.
    long lengths = INT32_SIZE * (rank == 1 ? 1 : 1L + rank);
    return element
        .combine(RawField.of(count), LongMath::saturatedMultiply)
        .plus(RawField.of(lengths));
  }

  private RawField scalar(NodeId type, int builtInType, long maxStringLength) {
    Optional<KnownType> standard = standardTypes.find(type);
    int builtIn =
        standard
            .map(known -> known.builtInType().id())
            .or(() -> described.builtInType(type))
            .orElse(builtInType);
    BuiltInType encoding = BuiltInType.fromId(builtIn).orElse(BuiltInType.NULL);
    return switch (encoding) {
      case NULL -> RawField.unknown();
      case BOOLEAN, SBYTE, BYTE -> RawField.of(1);
      case INT16, UINT16 -> RawField.of(2);
      case INT32, UINT32, FLOAT, STATUS_CODE -> RawField.of(4);
      case INT64, UINT64, DOUBLE, DATE_TIME -> RawField.of(8);
      case GUID -> RawField.of(16);
      case STRING, BYTE_STRING ->
          maxStringLength == 0
              ? RawField.fault(RuleId.SET_20, "is a " + encoding + " with the MaxStringLength 0")
              : RawField.of(INT32_SIZE + maxStringLength);
      case VARIANT ->
          RawField.fault(
              RuleId.SET_18,
              "has the abstract type "
                  + Text.show(
                      standard
                          .<Object>map(known -> known.attributes().browseName().name())
                          .orElse(type)));
      case XML_ELEMENT,
          NODE_ID,
          EXPANDED_NODE_ID,
          QUALIFIED_NAME,
          LOCALIZED_TEXT,
          DATA_VALUE,
          DIAGNOSTIC_INFO ->
          RawField.fault(RuleId.SET_19, "has the built-in type " + encoding);
      case EXTENSION_OBJECT ->
          described
              .enumeration(type)
              .map(RawEncoding::optionSet)
              .or(
                  () ->
                      standard
                          .flatMap(known -> known.attributes().structureDefinition())
                          .or(() -> described.structure(type))
                          .map(definition -> structure(type, definition)))
              .orElseGet(RawField::unknown);
    };
  }

  /** Two ByteStrings, each as long as the highest bit needs. */
  private static RawField optionSet(EnumDescription type) {
    long highestBit =
        type.enumDefinition().fields().stream().mapToLong(EnumField::value).reduce(0, Math::max);
    return RawField.of(2 * (INT32_SIZE + highestBit / Byte.SIZE + 1));
  }

  private RawField structure(NodeId type, StructureDefinition definition) {
    RawField known = structures.get(type);
    if (known != null) {
      return known;
    }
    if (open.size() == MAX_DEPTH) {
      return RawField.unknown();
    }
    if (!open.add(type)) {
      return RawField.fault(
          RuleId.SET_18, "is the structure " + Text.show(type) + " within itself");
    }
    int kind = definition.structureType();
    boolean isUnion = kind == UNION || kind == UNION_WITH_SUBTYPES;
    RawField members = RawField.of(0);
    for (StructureField field : definition.fields()) {
      RawField member =
          field.isOptional() && (kind == WITH_SUBTYPES || kind == UNION_WITH_SUBTYPES)
              ? RawField.fault(RuleId.SET_18, "allows subtypes")
              : inArray(
                  scalar(field.dataType(), 0, field.maxStringLength()),
                  field.valueRank(),
                  field.arrayDimensions());
      members =
          members.combine(
              member.asMember(field.name()), isUnion ? Math::max : LongMath::saturatedAdd);
    }
    // A union starts with its switch, and optional members with their mask.
    RawField whole =
        members.plus(RawField.of(isUnion || kind == WITH_OPTIONAL_FIELDS ? INT32_SIZE : 0));
    open.remove(type);
    structures.put(type, whole);
    return whole;
  }
}
