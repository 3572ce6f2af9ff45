package io.github.pubsubrules.call.internal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.internal.Text;
import io.github.pubsubrules.ua.AttributeId;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.QualifiedName;
import io.github.pubsubrules.ua.StatusCode;
import io.github.pubsubrules.ua.Variant;
import java.util.Optional;

/** One attribute of a Variable, as a source or a target of values. */
public record NodeAttribute(
    NodeId node, VariableAttributes variable, AttributeId attribute, NodeId dataType, int rank) {
  private static final int MAX_IDENTIFIER_LENGTH = 4096;
  private static final QualifiedName FIXED_SIZE_ARRAY = QualifiedName.of(0, "FixedSizeArray");
  private static final Optional<Variant> TRUE = Optional.of(Variant.of(BuiltInType.BOOLEAN, true));

  /**
   * Looks the node up (NODE-1); a missing attribute is refused in the name of {@code
   * attributeRule}.
   */
  public static Checked<NodeAttribute> find(
      AddressSpace addressSpace, NodeId node, long attributeId, RuleId attributeRule) {
    if (node.isNull()) {
      return invalid(node, "is the null NodeId");
    }
    if (isMalformed(node)) {
      return invalid(node, "is longer than 4096 or has a control character");
    }
    Optional<VariableAttributes> found = addressSpace.variable(node);
    if (found.isEmpty()) {
      return addressSpace.exists(node)
          ? invalid(node, "is not a Variable")
          : Checked.refused(
              StatusCode.BAD_NODE_ID_UNKNOWN,
              RuleId.NODE_1,
              Text.show(node) + " is not in the address space");
    }
    return of(node, found.get(), attributeId, attributeRule);
  }

  /** Returns an attribute of a Variable whose attributes are known. */
  public static Checked<NodeAttribute> of(
      NodeId node, VariableAttributes variable, long attributeId, RuleId attributeRule) {
    AttributeId attribute =
        attributeId == AttributeId.VALUE.id()
            ? AttributeId.VALUE
            : AttributeId.fromId(attributeId).orElse(null);
    if (attribute == null || variable.absentAttributes().contains(attribute)) {
      return Checked.refused(
          StatusCode.BAD_ATTRIBUTE_ID_INVALID,
          attributeRule,
          Text.show(node) + " has no attribute " + attributeId);
    }
    return Checked.of(
        new NodeAttribute(
            node,
            variable,
            attribute,
            dataTypeOf(attribute, variable),
            rankOf(attribute, variable)));
  }

  private static Checked<NodeAttribute> invalid(NodeId node, String cause) {
    return Checked.refused(
        StatusCode.BAD_NODE_ID_INVALID, RuleId.NODE_1, Text.show(node) + " " + cause);
  }

  private static boolean isMalformed(NodeId node) {
    if (node.identifier() instanceof String text) {
      return text.codePointCount(0, text.length()) > MAX_IDENTIFIER_LENGTH
          || CharMatcher.javaIsoControl().matchesAnyOf(text);
    }
    return node.identifier() instanceof ByteString bytes && bytes.length() > MAX_IDENTIFIER_LENGTH;
  }

  // META-10, with the types of Part 3, 5.2 and 5.6.2.
  private static NodeId dataTypeOf(AttributeId attribute, VariableAttributes variable) {
    return switch (attribute) {
      case VALUE -> variable.dataType();
      case NODE_ID, DATA_TYPE -> BuiltInType.NODE_ID.dataType();
      case NODE_CLASS -> NodeId.of(0, 257);
      case BROWSE_NAME -> BuiltInType.QUALIFIED_NAME.dataType();
      case DISPLAY_NAME, DESCRIPTION -> BuiltInType.LOCALIZED_TEXT.dataType();
      case WRITE_MASK, USER_WRITE_MASK -> NodeId.of(0, 347);
      case VALUE_RANK -> BuiltInType.INT32.dataType();
      case ARRAY_DIMENSIONS -> BuiltInType.UINT32.dataType();
      case ACCESS_LEVEL, USER_ACCESS_LEVEL -> NodeId.of(0, 15031);
      case MINIMUM_SAMPLING_INTERVAL -> NodeId.of(0, 290);
      case HISTORIZING -> BuiltInType.BOOLEAN.dataType();
      case ROLE_PERMISSIONS, USER_ROLE_PERMISSIONS -> NodeId.of(0, 96);
      case ACCESS_RESTRICTIONS -> NodeId.of(0, 95);
      case ACCESS_LEVEL_EX -> NodeId.of(0, 15406);
    };
  }

  private static int rankOf(AttributeId attribute, VariableAttributes variable) {
    return switch (attribute) {
      case VALUE -> variable.valueRank();
      case ARRAY_DIMENSIONS, ROLE_PERMISSIONS, USER_ROLE_PERMISSIONS -> 1;
      default -> Ranks.SCALAR;
    };
  }

  public boolean isValue() {
    return attribute == AttributeId.VALUE;
  }

  public Shape shape(AddressSpace addressSpace, boolean maySubstring) {
    boolean fixed =
        isValue()
            && !variable.arrayDimensions().isEmpty()
            && addressSpace.property(node, FIXED_SIZE_ARRAY).equals(TRUE);
    return new Shape(rank, fixed ? variable.arrayDimensions() : ImmutableList.of(), maySubstring);
  }

  /** Returns whether a ByteString may stand for this attribute's value (TGT-6). */
  public boolean isByteArray() {
    return dataType.equals(BuiltInType.BYTE.dataType()) && Ranks.allows(rank, 1);
  }
}
