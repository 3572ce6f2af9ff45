package io.github.pubsubrules.configuration.check.internal;

import io.github.pubsubrules.call.internal.Ranks;
import io.github.pubsubrules.configuration.internal.Identifiers;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.internal.StandardType;
import io.github.pubsubrules.ua.internal.StandardTypes;
import java.util.List;

/** Puts values into the sentences of findings. */
public final class Words {
  private static final int MAX_LISTED = 3;

  private Words() {}

  /** Returns a duration such as {@code 100 ms} or {@code 0.25 ms}. */
  public static String millis(double duration) {
    return Double.toString(duration).replaceFirst("\\.0$", "") + " ms";
  }

  /** Returns the first few items, and how many more there are. */
  public static String list(List<String> items) {
    return list(items, items.size());
  }

  public static String list(List<String> items, int total) {
    List<String> listed = items.subList(0, Math.min(items.size(), MAX_LISTED));
    return String.join(", ", listed)
        + (total > listed.size() ? " and " + (total - listed.size()) + " more" : "");
  }

  /** Returns a PublisherId as JSON and topics have it. */
  public static String textOf(Variant publisherId) {
    return publisherId
        .scalar(Object.class)
        .filter(id -> Identifiers.isPublisherIdType(publisherId))
        .map(Object::toString)
        .orElse("");
  }

  /** Returns a field's type and rank, such as {@code Double[4]}. */
  public static String typeOf(FieldMetaData field) {
    StandardType standard = StandardTypes.types().get(field.dataType());

    String type =
        standard != null
            ? standard.name()
            : field.dataType().isNull() ? builtInTypeOf(field) : Text.show(field.dataType());
    return type
        + (field.valueRank() == Ranks.SCALAR
            ? ""
            : field.arrayDimensions().isEmpty()
                ? " of rank " + field.valueRank()
                : Text.show(field.arrayDimensions()));
  }

  public static String builtInTypeOf(FieldMetaData field) {
    return BuiltInType.fromId(field.builtInType())
        .map(Object::toString)
        .orElse(Integer.toString(field.builtInType()));
  }
}
