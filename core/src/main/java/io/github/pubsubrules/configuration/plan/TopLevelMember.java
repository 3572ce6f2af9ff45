package io.github.pubsubrules.configuration.plan;

import com.google.common.collect.HashMultiset;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;

/**
 * A member of a configuration that CloseAndUpdate cannot always change (UPD-12), such as {@code
 * ENABLED}.
 */
public enum TopLevelMember {
  /** Never changed. */
  ENABLED("Enabled"),
  /** Never changed. */
  DATA_SET_CLASSES("DataSetClasses"),
  /** Can be replaced but not emptied, and only in a call with a Good reference. */
  DEFAULT_SECURITY_KEY_SERVICES("DefaultSecurityKeyServices"),
  /**
   * Cannot be given a null value or a key twice, and changes only in a call with a Good reference.
   */
  CONFIGURATION_PROPERTIES("ConfigurationProperties");

  private final String text;

  TopLevelMember(String text) {
    this.text = text;
  }

  Object valueIn(PubSubConfiguration2DataType configuration) {
    return switch (this) {
      case ENABLED -> configuration.enabled();
      case DATA_SET_CLASSES -> HashMultiset.create(configuration.dataSetClasses());
      case DEFAULT_SECURITY_KEY_SERVICES -> configuration.defaultSecurityKeyServices();
      case CONFIGURATION_PROPERTIES -> HashMultiset.create(configuration.configurationProperties());
    };
  }

  /** Returns the specification's name of the member. */
  @Override
  public String toString() {
    return text;
  }
}
