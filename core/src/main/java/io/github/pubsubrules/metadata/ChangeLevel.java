package io.github.pubsubrules.metadata;

/**
 * How much a change of metadata means to subscribers, such as {@code MAJOR} for a removed field.
 */
public enum ChangeLevel {
  /** Nothing changed. */
  NONE,
  /** Subscribers keep decoding with the metadata that they have. */
  MINOR,
  /** Subscribers need the new metadata. */
  MAJOR
}
