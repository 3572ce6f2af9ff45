package io.github.pubsubrules.ua;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** The attributes that a Variable can have, such as {@code VALUE}. */
public enum AttributeId {
  /** NodeId. */
  NODE_ID(1),
  /** NodeClass. */
  NODE_CLASS(2),
  /** BrowseName. */
  BROWSE_NAME(3),
  /** DisplayName. */
  DISPLAY_NAME(4),
  /** Description. */
  DESCRIPTION(5),
  /** WriteMask. */
  WRITE_MASK(6),
  /** UserWriteMask. */
  USER_WRITE_MASK(7),
  /** Value. */
  VALUE(13),
  /** DataType. */
  DATA_TYPE(14),
  /** ValueRank. */
  VALUE_RANK(15),
  /** ArrayDimensions. */
  ARRAY_DIMENSIONS(16),
  /** AccessLevel. */
  ACCESS_LEVEL(17),
  /** UserAccessLevel. */
  USER_ACCESS_LEVEL(18),
  /** MinimumSamplingInterval. */
  MINIMUM_SAMPLING_INTERVAL(19),
  /** Historizing. */
  HISTORIZING(20),
  /** RolePermissions. */
  ROLE_PERMISSIONS(24),
  /** UserRolePermissions. */
  USER_ROLE_PERMISSIONS(25),
  /** AccessRestrictions. */
  ACCESS_RESTRICTIONS(26),
  /** AccessLevelEx. */
  ACCESS_LEVEL_EX(27);

  private static final ImmutableList<AttributeId> ALL = ImmutableList.copyOf(values());

  private final long id;

  AttributeId(long id) {
    this.id = id;
  }

  /** Returns the attribute with this number, if Variables can have it. */
  public static Optional<AttributeId> fromId(long id) {
    for (AttributeId attribute : ALL) {
      if (attribute.id == id) {
        return Optional.of(attribute);
      }
    }
    return Optional.empty();
  }

  /** Returns the number that the wire uses. */
  public long id() {
    return id;
  }
}
