package io.github.pubsubrules.files.internal.text;

import io.github.pubsubrules.files.internal.Budget;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.DiagnosticInfo;
import io.github.pubsubrules.ua.LocalizedText;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The built-in types that text spells as structures. */
final class BuiltInLayouts {
  static final Layout LOCALIZED_TEXT =
      layout(
          LocalizedText.class,
          members -> LocalizedText.of((String) members[0], (String) members[1]),
          value -> new Object[] {value.locale(), value.text()},
          slot("Locale", BuiltInType.STRING),
          slot("Text", BuiltInType.STRING));

  /** As in XML. */
  static final Layout QUALIFIED_NAME =
      layout(
          QualifiedName.class,
          members -> QualifiedName.of(asInt(members[0]), (String) members[1]),
          value -> new Object[] {(long) value.namespaceIndex(), value.name()},
          slot("NamespaceIndex", BuiltInType.UINT16),
          slot("Name", BuiltInType.STRING));

  /** As in XML. JSON has other names for the first two members. */
  static final Layout DATA_VALUE =
      layout(
          DataValue.class,
          members ->
              DataValue.builder()
                  .value((Variant) members[0])
                  .status((StatusCode) members[1])
                  .sourceTimestamp(optional(members[2], Instant.class))
                  .sourcePicoseconds(asInt(members[3]))
                  .serverTimestamp(optional(members[4], Instant.class))
                  .serverPicoseconds(asInt(members[5]))
                  .build(),
          value ->
              new Object[] {
                value.value(),
                value.status(),
                orNothing(value.sourceTimestamp()),
                (long) value.sourcePicoseconds(),
                orNothing(value.serverTimestamp()),
                (long) value.serverPicoseconds()
              },
          slot("Value", BuiltInType.VARIANT),
          slot("StatusCode", BuiltInType.STATUS_CODE),
          Slot.of("SourceTimestamp", BuiltInType.DATE_TIME, Slot.NOTHING),
          slot("SourcePicoseconds", BuiltInType.UINT16),
          Slot.of("ServerTimestamp", BuiltInType.DATE_TIME, Slot.NOTHING),
          slot("ServerPicoseconds", BuiltInType.UINT16));

  static final Layout DIAGNOSTIC_INFO =
      layout(
          DiagnosticInfo.class,
          members ->
              DiagnosticInfo.builder()
                  .symbolicId(asInt(members[0]))
                  .namespaceUri(asInt(members[1]))
                  .locale(asInt(members[2]))
                  .localizedText(asInt(members[3]))
                  .additionalInfo((String) members[4])
                  .innerStatusCode(optional(members[5], StatusCode.class))
                  .innerDiagnosticInfo(optional(members[6], DiagnosticInfo.class))
                  .build(),
          value ->
              new Object[] {
                (long) value.symbolicId(),
                (long) value.namespaceUri(),
                (long) value.locale(),
                (long) value.localizedText(),
                value.additionalInfo(),
                orNothing(value.innerStatusCode()),
                orNothing(value.innerDiagnosticInfo())
              },
          Slot.of("SymbolicId", BuiltInType.INT32, -1L),
          Slot.of("NamespaceUri", BuiltInType.INT32, -1L),
          Slot.of("Locale", BuiltInType.INT32, -1L),
          Slot.of("LocalizedText", BuiltInType.INT32, -1L),
          slot("AdditionalInfo", BuiltInType.STRING),
          Slot.of("InnerStatusCode", BuiltInType.STATUS_CODE, Slot.NOTHING),
          Slot.of("InnerDiagnosticInfo", BuiltInType.DIAGNOSTIC_INFO, Slot.NOTHING));

  private BuiltInLayouts() {}

  /** Returns whether a value in this place is a level of nesting, and counts it if it must be. */
  static boolean descend(Slot slot, Budget budget) {
    boolean isLevel =
        switch (slot.type()) {
          case VARIANT, EXTENSION_OBJECT -> slot.inline() == null && slot.classes().isEmpty();
          case DIAGNOSTIC_INFO -> slot.absent() == Slot.NOTHING;
          default -> false;
        };
    if (isLevel) {
      budget.descend();
      budget.spend(slot.type() == BuiltInType.DIAGNOSTIC_INFO ? 1 : 0);
    }
    return isLevel;
  }

  private static <T> Layout layout(
      Class<T> type, Function<Object[], Object> join, Function<T, Object[]> split, Slot... slots) {
    return new Layout(
        type.getSimpleName(), null, type, List.of(slots), join, split.compose(type::cast));
  }

  private static Slot slot(String name, BuiltInType type) {
    return Slot.of(name, type, Slot.defaultOf(type));
  }

  private static int asInt(Object member) {
    return ((Long) member).intValue();
  }

  private static <T> Optional<T> optional(Object member, Class<T> type) {
    return member == Slot.NOTHING ? Optional.empty() : Optional.of(type.cast(member));
  }

  private static Object orNothing(Optional<?> member) {
    return member.isPresent() ? member.get() : Slot.NOTHING;
  }
}
