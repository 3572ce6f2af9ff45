package io.github.pubsubrules.tck.adapter.internal;

import com.google.common.base.CaseFormat;
import io.github.pubsubrules.configuration.ObjectPath;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.method.Parameter;
import io.github.pubsubrules.ua.StatusCode;

/** What the case format calls a method's outputs. */
public final class Outputs {
  /** The version that a method returns. */
  public static final String VERSION = "version";

  /** The Object that a method has created. */
  public static final String OBJECT = "object";

  private Outputs() {}

  /** Returns whether an output holds the entries' results, which have a place of their own. */
  public static boolean isResults(Parameter output) {
    return output.isArray() && output.javaClass() == StatusCode.class;
  }

  public static String nameOf(Parameter output) {
    if (output.javaClass() == ConfigurationVersionDataType.class) {
      return VERSION;
    }
    return output.javaClass() == ObjectPath.class
        ? OBJECT
        : CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_CAMEL, output.name());
  }
}
