package io.github.pubsubrules.live.internal.server;

import io.github.pubsubrules.method.ObjectType;
import io.github.pubsubrules.method.PubSubMethod;

/** A method or a writable Property of a type of Object. Its name alone is not unique. */
record Member(ObjectType type, String name) {
  static final Member PUBLISHED_DATA = new Member(ObjectType.PUBLISHED_DATA_ITEMS, "PublishedData");
  static final Member FILTER = new Member(ObjectType.PUBLISHED_EVENTS, "Filter");
  static final Member EXTENSION_FIELD = new Member(ObjectType.EXTENSION_FIELDS, "extension field");

  static Member of(PubSubMethod method) {
    return new Member(method.objectType(), method.browseName());
  }

  static Member ofFile(String method) {
    return new Member(ObjectType.CONFIGURATION_FILE, method);
  }

  @Override
  public String toString() {
    return name;
  }
}
