package io.github.pubsubrules.publisher;

/** The operators of a {@link ContentFilterElement} (OPC 10000-4, 7.7.3). */
public final class FilterOperator {
  /** Two operands are equal. */
  public static final int EQUALS = 0;

  /** The operand is null. */
  public static final int IS_NULL = 1;

  /** The first of two operands is greater. */
  public static final int GREATER_THAN = 2;

  /** The first of two operands is less. */
  public static final int LESS_THAN = 3;

  /** The first of two operands is greater or equal. */
  public static final int GREATER_THAN_OR_EQUAL = 4;

  /** The first of two operands is less or equal. */
  public static final int LESS_THAN_OR_EQUAL = 5;

  /** The first operand matches the pattern in the second. */
  public static final int LIKE = 6;

  /** The operand is false. */
  public static final int NOT = 7;

  /** The first operand lies between the second and the third. */
  public static final int BETWEEN = 8;

  /** The first operand equals one of the others. */
  public static final int IN_LIST = 9;

  /** Both operands are true. */
  public static final int AND = 10;

  /** One of two operands is true. */
  public static final int OR = 11;

  /** The first operand in the DataType that the second names. */
  public static final int CAST = 12;

  /** A node lies in a View. No event filter may use it. */
  public static final int IN_VIEW = 13;

  /** The event has the type that the operand names, or a subtype. */
  public static final int OF_TYPE = 14;

  /** A node refers to another. No event filter may use it. */
  public static final int RELATED_TO = 15;

  /** The bits that both operands have. */
  public static final int BITWISE_AND = 16;

  /** The bits that one of two operands has. */
  public static final int BITWISE_OR = 17;

  private FilterOperator() {}
}
