package io.github.pubsubrules.configuration.check.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.math.LongMath;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.internal.Text;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;

/**
 * How a field, or a value within one, travels as UADP RawData.
 *
 * @param size its bytes; nothing if it has a fault, or its type is not described
 * @param faults for each of SET-18 to SET-20 that it breaks, the first cause, as the rest of a
 *     sentence that starts with its name
 */
public record RawField(OptionalLong size, ImmutableMap<RuleId, String> faults) {
  static RawField of(long size) {
    return new RawField(OptionalLong.of(size), ImmutableMap.of());
  }

  static RawField unknown() {
    return new RawField(OptionalLong.empty(), ImmutableMap.of());
  }

  static RawField fault(RuleId rule, String cause) {
    return new RawField(OptionalLong.empty(), ImmutableMap.of(rule, cause));
  }

  RawField plus(RawField other) {
    return combine(other, LongMath::saturatedAdd);
  }

  RawField combine(RawField other, LongBinaryOperator sizes) {
    Map<RuleId, String> all = new EnumMap<>(RuleId.class);
    all.putAll(other.faults);
    all.putAll(faults);
    return new RawField(
        size.isPresent() && other.size.isPresent()
            ? OptionalLong.of(sizes.applyAsLong(size.getAsLong(), other.size.getAsLong()))
            : OptionalLong.empty(),
        ImmutableMap.copyOf(all));
  }

  /** Returns this as a member of a structure, whose faults then name the member. */
  RawField asMember(String name) {
    return new RawField(
        size,
        ImmutableMap.copyOf(
            Maps.transformValues(
                faults, cause -> "has the member " + Text.quote(name) + ", which " + cause)));
  }
}
