package io.github.pubsubrules.configuration.fit;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.check.internal.Masks;
import io.github.pubsubrules.configuration.check.internal.Masks.Part;
import io.github.pubsubrules.configuration.check.internal.Words;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.VersionTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Whether a reader can decode a writer's fields (FIT-12 to FIT-15). */
final class MetaDataFit {
  private static final String REMEDY = "give the reader the writer's metadata";

  private final Link link;
  private final DataSetMetaDataType expected;
  private final DataSetMetaDataType sent;

  private MetaDataFit(Link link, DataSetMetaDataType expected, DataSetMetaDataType sent) {
    this.link = link;
    this.expected = expected;
    this.sent = sent;
  }

  static void check(Link link) {
    link.reader()
        .metaData()
        .ifPresent(
            expected ->
                link.writer()
                    .metaData()
                    .ifPresent(sent -> new MetaDataFit(link, expected, sent).compare()));
  }

  /**
   * Returns whether the writers' fields or major versions differ, so that one metadata cannot be
   * right for all.
   */
  static boolean differAmong(List<Link> links) {
    List<DataSetMetaDataType> all =
        links.stream().flatMap(link -> link.writer().metaData().stream()).toList();
    return all.stream()
        .skip(1)
        .anyMatch(
            other ->
                !other.fields().equals(all.get(0).fields())
                    || !other
                        .configurationVersion()
                        .majorVersion()
                        .equals(all.get(0).configurationVersion().majorVersion()));
  }

  private void compare() {
    if (expected.fields().isEmpty()) {
      if (!sent.fields().isEmpty()) {
        link.warn(
            RuleId.FIT_15,
            "the reader has no fields and so takes heartbeats, but the writer sends "
                + sent.fields().size(),
            REMEDY);
      }
    } else if (link.writer().isHeartbeat()) {
      link.advise(
          RuleId.FIT_15,
          true,
          "the reader expects "
              + expected.fields().size()
              + " fields, but the writer has no data set and sends heartbeats",
          "give the writer a DataSetName, or the reader no fields");
    } else {
      onVersions();
      // Stale metadata is one cause, whichever fields it gets wrong.
      if (!link.isBlockedBy(Set.of(RuleId.FIT_12))) {
        onFields();
      }
    }
  }

  private void onVersions() {
    ConfigurationVersionDataType own = expected.configurationVersion();
    ConfigurationVersionDataType other = sent.configurationVersion();
    Masks masks = link.writer().masks();
    if (!own.majorVersion().equals(other.majorVersion())) {
      String reason =
          Link.differs("MajorVersion", own.majorVersion().value(), other.majorVersion().value());
      // A writer's 0 means that it has no version, which no reader can notice unless it is sent.
      boolean isUnnoticed =
          other.majorVersion().equals(VersionTime.NONE) && masks.omits(Part.MAJOR_VERSION);
      if (own.majorVersion().equals(VersionTime.NONE) || isUnnoticed) {
        link.warn(RuleId.FIT_12, reason, REMEDY);
      } else {
        link.breach(RuleId.FIT_12, true, reason, REMEDY);
      }
    } else if (!own.equals(other)
        && masks.carries(Part.MINOR_VERSION)
        && !masks.carries(Part.MAJOR_VERSION)) {
      link.warn(
          RuleId.FIT_14,
          Link.differs("MinorVersion", own.minorVersion().value(), other.minorVersion().value())
              + ", and without the major the messages do not show that the change was harmless",
          REMEDY);
    }
  }

  private void onFields() {
    List<String> fatal = new ArrayList<>();
    List<String> harmless = new ArrayList<>();
    int shared = Math.min(expected.fields().size(), sent.fields().size());
    if (expected.fields().size() > shared) {
      harmless.add(
          "the reader has " + expected.fields().size() + " fields, but the writer " + shared);
    }
    for (int i = 0; i < shared; i++) {
      String name = expected.fields().get(i).name();
      Optional<String> difference = fatalDifference(i);
      (difference.isPresent()
              ? difference
              : otherDifference(expected.fields().get(i), sent.fields().get(i)))
          .ifPresent(
              text ->
                  (difference.isPresent() ? fatal : harmless)
                      .add("the field " + Text.quote(name) + " " + text));
    }
    if (!fatal.isEmpty() || !harmless.isEmpty()) {
      link.advise(
          RuleId.FIT_13, !fatal.isEmpty(), Words.list(fatal.isEmpty() ? harmless : fatal), REMEDY);
    }
  }

  private Optional<String> fatalDifference(int position) {
    FieldMetaData own = expected.fields().get(position);
    FieldMetaData other = sent.fields().get(position);
    Masks masks = link.writer().masks();
    if ((own.valueRank() != other.valueRank() && isTyped(own) && isTyped(other))
        || haveOtherDataTypes(own.dataType(), other.dataType())) {
      return sides("is", typeOf(own, expected), typeOf(other, sent));
    }
    // Files leave the built-in type 0, which says nothing.
    if (own.builtInType() != other.builtInType()
        && own.builtInType() != 0
        && other.builtInType() != 0) {
      return sides("has the built-in type", Words.builtInTypeOf(own), Words.builtInTypeOf(other));
    }
    if (masks.profile().isJson() && !own.name().equals(other.name())) {
      return Optional.of(
          "is " + Text.quote(other.name()) + " for the writer, and JSON finds fields by name");
    }
    if (masks.isUadpRawData()) {
      OptionalLong size =
          link.receiver().dataSets().asRawData(expected).fields().get(position).size();
      OptionalLong otherSize =
          link.sender().dataSets().asRawData(sent).fields().get(position).size();
      if (size.isPresent() && otherSize.isPresent() && !size.equals(otherSize)) {
        return sides("takes as RawData", size.getAsLong() + " bytes", otherSize.getAsLong());
      }
    }
    return Optional.empty();
  }

  /** Some tools leave the whole type of a field at its defaults, the rank 0 among them. */
  private static boolean isTyped(FieldMetaData field) {
    return field.builtInType() != 0 || !field.dataType().isNull();
  }

  /** A null DataType says nothing, and neither does an index that its header does not list. */
  private boolean haveOtherDataTypes(NodeId own, NodeId other) {
    Optional<String> uri = namespaceOf(own, expected);
    Optional<String> otherUri = namespaceOf(other, sent);
    return !own.isNull()
        && !other.isNull()
        && (!own.identifier().equals(other.identifier())
            || (own.namespaceIndex() == 0) != (other.namespaceIndex() == 0)
            || (uri.isPresent() && otherUri.isPresent() && !uri.equals(otherUri)));
  }

  private static Optional<String> namespaceOf(NodeId type, DataSetMetaDataType metaData) {
    int index = type.namespaceIndex();
    return index == 0 || index > metaData.namespaces().size()
        ? Optional.empty()
        : Optional.of(metaData.namespaces().get(index - 1));
  }

  private static String typeOf(FieldMetaData field, DataSetMetaDataType metaData) {
    return Words.typeOf(field)
        + namespaceOf(field.dataType(), metaData).map(uri -> " of " + Text.quote(uri)).orElse("");
  }

  private Optional<String> otherDifference(FieldMetaData own, FieldMetaData other) {
    return member("has the name", own.name(), other.name())
        .or(() -> member("has the ArrayDimensions", own.arrayDimensions(), other.arrayDimensions()))
        .or(() -> member("has the MaxStringLength", own.maxStringLength(), other.maxStringLength()))
        .or(
            () ->
                member(
                    "has the built-in type", Words.builtInTypeOf(own), Words.builtInTypeOf(other)))
        .or(
            () ->
                own.dataType().isNull() == other.dataType().isNull()
                    ? Optional.empty()
                    : member("has the DataType", own.dataType(), other.dataType()))
        .or(() -> member("has the ValueRank", own.valueRank(), other.valueRank()))
        .or(() -> member("has the id", own.dataSetFieldId(), other.dataSetFieldId()))
        .or(() -> member("has the FieldFlags", own.fieldFlags(), other.fieldFlags()))
        .or(() -> member("has the description", own.description(), other.description()))
        .or(
            () ->
                haveOtherProperties(own, other)
                    ? Optional.of("has other properties for the reader than for the writer")
                    : Optional.empty());
  }

  /**
   * Indices in properties can be compared only between equal tables. Their values may be secrets,
   * and are not shown.
   */
  private boolean haveOtherProperties(FieldMetaData own, FieldMetaData other) {
    return expected.namespaces().equals(sent.namespaces())
        ? !own.properties().equals(other.properties())
        : own.properties().size() != other.properties().size();
  }

  private static Optional<String> member(String verb, Object own, Object other) {
    return own.equals(other) ? Optional.empty() : sides(verb, Text.show(own), Text.show(other));
  }

  private static Optional<String> sides(String verb, Object own, Object other) {
    return Optional.of(verb + " " + own + " for the reader and " + other + " for the writer");
  }
}
