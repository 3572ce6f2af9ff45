package io.github.pubsubrules.ua;

import static io.github.pubsubrules.internal.Text.quote;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.internal.Unsigned;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An OPC UA status code, such as {@code Bad_NodeIdUnknown}.
 *
 * <p>Any UInt32 is valid. The codes that the rules give, and those by which servers say that they
 * cannot run a method, have names; the others print in hexadecimal.
 */
public final class StatusCode {
  /** Good. */
  public static final StatusCode GOOD = new StatusCode(0x00000000L, "Good");

  /** Good_LocalOverride. */
  public static final StatusCode GOOD_LOCAL_OVERRIDE =
      new StatusCode(0x00960000L, "Good_LocalOverride");

  /** Uncertain. */
  public static final StatusCode UNCERTAIN = new StatusCode(0x40000000L, "Uncertain");

  /** Uncertain_LastUsableValue. */
  public static final StatusCode UNCERTAIN_LAST_USABLE_VALUE =
      new StatusCode(0x40900000L, "Uncertain_LastUsableValue");

  /** Uncertain_SubstituteValue. */
  public static final StatusCode UNCERTAIN_SUBSTITUTE_VALUE =
      new StatusCode(0x40910000L, "Uncertain_SubstituteValue");

  /** Bad. */
  public static final StatusCode BAD = new StatusCode(0x80000000L, "Bad");

  /** Bad_UnexpectedError. */
  public static final StatusCode BAD_UNEXPECTED_ERROR =
      new StatusCode(0x80010000L, "Bad_UnexpectedError");

  /** Bad_InternalError. */
  public static final StatusCode BAD_INTERNAL_ERROR =
      new StatusCode(0x80020000L, "Bad_InternalError");

  /** Bad_ResourceUnavailable. */
  public static final StatusCode BAD_RESOURCE_UNAVAILABLE =
      new StatusCode(0x80040000L, "Bad_ResourceUnavailable");

  /** Bad_Timeout. */
  public static final StatusCode BAD_TIMEOUT = new StatusCode(0x800A0000L, "Bad_Timeout");

  /** Bad_NothingToDo. */
  public static final StatusCode BAD_NOTHING_TO_DO = new StatusCode(0x800F0000L, "Bad_NothingToDo");

  /** Bad_DataTypeIdUnknown. */
  public static final StatusCode BAD_DATA_TYPE_ID_UNKNOWN =
      new StatusCode(0x80110000L, "Bad_DataTypeIdUnknown");

  /** Bad_UserAccessDenied. */
  public static final StatusCode BAD_USER_ACCESS_DENIED =
      new StatusCode(0x801F0000L, "Bad_UserAccessDenied");

  /** Bad_NoCommunication. */
  public static final StatusCode BAD_NO_COMMUNICATION =
      new StatusCode(0x80310000L, "Bad_NoCommunication");

  /** Bad_NodeIdInvalid. */
  public static final StatusCode BAD_NODE_ID_INVALID =
      new StatusCode(0x80330000L, "Bad_NodeIdInvalid");

  /** Bad_NodeIdUnknown. */
  public static final StatusCode BAD_NODE_ID_UNKNOWN =
      new StatusCode(0x80340000L, "Bad_NodeIdUnknown");

  /** Bad_AttributeIdInvalid. */
  public static final StatusCode BAD_ATTRIBUTE_ID_INVALID =
      new StatusCode(0x80350000L, "Bad_AttributeIdInvalid");

  /** Bad_IndexRangeInvalid. */
  public static final StatusCode BAD_INDEX_RANGE_INVALID =
      new StatusCode(0x80360000L, "Bad_IndexRangeInvalid");

  /** Bad_IndexRangeNoData. */
  public static final StatusCode BAD_INDEX_RANGE_NO_DATA =
      new StatusCode(0x80370000L, "Bad_IndexRangeNoData");

  /** Bad_NotReadable. */
  public static final StatusCode BAD_NOT_READABLE = new StatusCode(0x803A0000L, "Bad_NotReadable");

  /** Bad_NotWritable. */
  public static final StatusCode BAD_NOT_WRITABLE = new StatusCode(0x803B0000L, "Bad_NotWritable");

  /** Bad_OutOfRange. */
  public static final StatusCode BAD_OUT_OF_RANGE = new StatusCode(0x803C0000L, "Bad_OutOfRange");

  /** Bad_NotSupported. */
  public static final StatusCode BAD_NOT_SUPPORTED =
      new StatusCode(0x803D0000L, "Bad_NotSupported");

  /** Bad_NotFound. */
  public static final StatusCode BAD_NOT_FOUND = new StatusCode(0x803E0000L, "Bad_NotFound");

  /** Bad_NotImplemented. */
  public static final StatusCode BAD_NOT_IMPLEMENTED =
      new StatusCode(0x80400000L, "Bad_NotImplemented");

  /** Bad_FilterNotAllowed. */
  public static final StatusCode BAD_FILTER_NOT_ALLOWED =
      new StatusCode(0x80450000L, "Bad_FilterNotAllowed");

  /** Bad_BrowseNameDuplicated. */
  public static final StatusCode BAD_BROWSE_NAME_DUPLICATED =
      new StatusCode(0x80610000L, "Bad_BrowseNameDuplicated");

  /** Bad_NoMatch. */
  public static final StatusCode BAD_NO_MATCH = new StatusCode(0x806F0000L, "Bad_NoMatch");

  /** Bad_TypeMismatch. */
  public static final StatusCode BAD_TYPE_MISMATCH =
      new StatusCode(0x80740000L, "Bad_TypeMismatch");

  /** Bad_MethodInvalid. */
  public static final StatusCode BAD_METHOD_INVALID =
      new StatusCode(0x80750000L, "Bad_MethodInvalid");

  /** Bad_ArgumentsMissing. */
  public static final StatusCode BAD_ARGUMENTS_MISSING =
      new StatusCode(0x80760000L, "Bad_ArgumentsMissing");

  /** Bad_OutOfService. */
  public static final StatusCode BAD_OUT_OF_SERVICE =
      new StatusCode(0x808D0000L, "Bad_OutOfService");

  /** Bad_DeadbandFilterInvalid. */
  public static final StatusCode BAD_DEADBAND_FILTER_INVALID =
      new StatusCode(0x808E0000L, "Bad_DeadbandFilterInvalid");

  /** Bad_InvalidArgument. */
  public static final StatusCode BAD_INVALID_ARGUMENT =
      new StatusCode(0x80AB0000L, "Bad_InvalidArgument");

  /** Bad_InvalidState. */
  public static final StatusCode BAD_INVALID_STATE =
      new StatusCode(0x80AF0000L, "Bad_InvalidState");

  /** Bad_TooManyMonitoredItems. */
  public static final StatusCode BAD_TOO_MANY_MONITORED_ITEMS =
      new StatusCode(0x80DB0000L, "Bad_TooManyMonitoredItems");

  /**
   * The name that AddVariables gives {@link #BAD_TOO_MANY_MONITORED_ITEMS}; it has no number of its
   * own.
   */
  public static final StatusCode BAD_TOO_MANY_VARIABLES = BAD_TOO_MANY_MONITORED_ITEMS;

  /** Bad_WaitingForInitialData. */
  public static final StatusCode BAD_WAITING_FOR_INITIAL_DATA =
      new StatusCode(0x80320000L, "Bad_WaitingForInitialData");

  /** Bad_EventFilterInvalid. */
  public static final StatusCode BAD_EVENT_FILTER_INVALID =
      new StatusCode(0x80470000L, "Bad_EventFilterInvalid");

  /** Bad_NodeIdExists. */
  public static final StatusCode BAD_NODE_ID_EXISTS =
      new StatusCode(0x805E0000L, "Bad_NodeIdExists");

  /** Bad_DataSetIdInvalid. */
  public static final StatusCode BAD_DATA_SET_ID_INVALID =
      new StatusCode(0x80E70000L, "Bad_DataSetIdInvalid");

  private static final ImmutableList<StatusCode> NAMED =
      ImmutableList.of(
          GOOD,
          GOOD_LOCAL_OVERRIDE,
          UNCERTAIN,
          UNCERTAIN_LAST_USABLE_VALUE,
          UNCERTAIN_SUBSTITUTE_VALUE,
          BAD,
          BAD_UNEXPECTED_ERROR,
          BAD_INTERNAL_ERROR,
          BAD_RESOURCE_UNAVAILABLE,
          BAD_TIMEOUT,
          BAD_NOTHING_TO_DO,
          BAD_DATA_TYPE_ID_UNKNOWN,
          BAD_USER_ACCESS_DENIED,
          BAD_NO_COMMUNICATION,
          BAD_NODE_ID_INVALID,
          BAD_NODE_ID_UNKNOWN,
          BAD_ATTRIBUTE_ID_INVALID,
          BAD_INDEX_RANGE_INVALID,
          BAD_INDEX_RANGE_NO_DATA,
          BAD_NOT_READABLE,
          BAD_NOT_WRITABLE,
          BAD_OUT_OF_RANGE,
          BAD_NOT_SUPPORTED,
          BAD_NOT_FOUND,
          BAD_NOT_IMPLEMENTED,
          BAD_FILTER_NOT_ALLOWED,
          BAD_BROWSE_NAME_DUPLICATED,
          BAD_NO_MATCH,
          BAD_TYPE_MISMATCH,
          BAD_METHOD_INVALID,
          BAD_ARGUMENTS_MISSING,
          BAD_OUT_OF_SERVICE,
          BAD_DEADBAND_FILTER_INVALID,
          BAD_INVALID_ARGUMENT,
          BAD_INVALID_STATE,
          BAD_TOO_MANY_MONITORED_ITEMS,
          BAD_WAITING_FOR_INITIAL_DATA,
          BAD_EVENT_FILTER_INVALID,
          BAD_NODE_ID_EXISTS,
          BAD_DATA_SET_ID_INVALID);
  private static final Pattern HEX = Pattern.compile("0x[0-9a-fA-F]{8}");

  private final long value;
  private final String text;

  private StatusCode(long value, String text) {
    this.value = value;
    this.text = text;
  }

  /** Returns the code with this UInt32 value. */
  public static StatusCode of(long value) {
    Unsigned.checkUInt32("a status code", value);
    for (StatusCode named : NAMED) {
      if (named.value == value) {
        return named;
      }
    }
    return new StatusCode(value, "0x" + HexFormat.of().withUpperCase().toHexDigits((int) value));
  }

  /**
   * Reads a name such as {@code Bad_NoMatch}, or eight hexadecimal digits such as {@code
   * 0x806F0000}.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static StatusCode parse(String text) {
    if (HEX.matcher(text).matches()) {
      return of(HexFormat.fromHexDigitsToLong(text.substring(2)));
    }
    return NAMED.stream()
        .filter(named -> named.text.equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    quote(text)
                        + " is not a status code: give a name such as Bad_NoMatch, or 0x806F0000"));
  }

  /** Returns the UInt32 value. */
  public long value() {
    return value;
  }

  /** Returns whether the severity is Good. */
  public boolean isGood() {
    return value >>> 30 == 0;
  }

  /** Returns whether the severity is Uncertain. */
  public boolean isUncertain() {
    return value >>> 30 == 1;
  }

  /** Returns whether the severity is Bad, or the reserved one that counts as Bad. */
  public boolean isBad() {
    return value >>> 31 == 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StatusCode that && value == that.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return text;
  }
}
