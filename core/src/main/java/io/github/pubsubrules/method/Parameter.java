package io.github.pubsubrules.method;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;

/**
 * One input or output of a method, such as the String array {@code FieldNameAliases}.
 *
 * <p>An array's value is a {@link List}. A NodeId that names a part of the configuration is an
 * {@link ObjectPath}, which the server or client translates.
 */
public final class Parameter {
  private final String name;
  private final NodeId dataType;
  private final BuiltInType builtInType;
  private final Class<?> javaClass;
  private final boolean isArray;

  private Parameter(
      String name, NodeId dataType, BuiltInType builtInType, Class<?> javaClass, boolean isArray) {
    this.name = name;
    this.dataType = dataType;
    this.builtInType = builtInType;
    this.javaClass = javaClass;
    this.isArray = isArray;
  }

  static Parameter of(String name, BuiltInType type, Class<?> javaClass) {
    return new Parameter(name, type.dataType(), type, javaClass, false);
  }

  static Parameter structure(String name, long dataType, Class<?> javaClass) {
    return of(name, BuiltInType.EXTENSION_OBJECT, javaClass).ofSubtype(dataType);
  }

  static Parameter text(String name) {
    return of(name, BuiltInType.STRING, String.class);
  }

  static Parameter uint16(String name) {
    return of(name, BuiltInType.UINT16, Integer.class);
  }

  static Parameter indices(String name) {
    return of(name, BuiltInType.UINT32, Long.class).array();
  }

  static Parameter object(String name) {
    return of(name, BuiltInType.NODE_ID, ObjectPath.class);
  }

  static Parameter version(String name) {
    return structure(name, 14593, ConfigurationVersionDataType.class);
  }

  static Parameter results(String name) {
    return of(name, BuiltInType.STATUS_CODE, StatusCode.class).array();
  }

  Parameter ofSubtype(long subtype) {
    return new Parameter(name, NodeId.of(0, subtype), builtInType, javaClass, isArray);
  }

  Parameter array() {
    return new Parameter(name, dataType, builtInType, javaClass, true);
  }

  /** Returns the name as the specification spells it. */
  public String name() {
    return name;
  }

  /** Returns the DataType that the method's node declares. */
  public NodeId dataType() {
    return dataType;
  }

  /** Returns what the value, or each element, travels as. */
  public BuiltInType builtInType() {
    return builtInType;
  }

  /** Returns the class of the value or of each element: Integer for UInt16, Long for UInt32. */
  public Class<?> javaClass() {
    return javaClass;
  }

  /** Returns whether the value is an array of one dimension. */
  public boolean isArray() {
    return isArray;
  }

  /** Returns the value, a list as an immutable copy, or throws if it has another class. */
  Object checked(Object value) {
    if (!isArray) {
      checkClass(value);
      return value;
    }
    checkArgument(value instanceof List, "%s must be a List", name);
    ImmutableList<?> elements = ImmutableList.copyOf((List<?>) value);
    elements.forEach(this::checkClass);
    return elements;
  }

  private void checkClass(Object value) {
    checkArgument(
        javaClass.isInstance(value), "%s takes a %s, not a %s", name, javaClass, value.getClass());
  }

  @Override
  public String toString() {
    return javaClass.getSimpleName() + (isArray ? "[] " : " ") + name;
  }
}
