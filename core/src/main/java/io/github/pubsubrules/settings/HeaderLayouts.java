package io.github.pubsubrules.settings;

/**
 * The URIs of the standard's header layouts, each of which fixes the masks of a group or reader.
 */
public final class HeaderLayouts {
  private static final String PREFIX = "http://opcfoundation.org/UA/PubSub-Layouts/";

  /** UADP key frames of raw values at fixed places. */
  public static final String UADP_PERIODIC_FIXED = PREFIX + "UADP-Periodic-Fixed";

  /** UADP messages that say which writers they hold. */
  public static final String UADP_DYNAMIC = PREFIX + "UADP-Dynamic";

  /** JSON fields without any header. */
  public static final String JSON_MINIMAL = PREFIX + "JSON-Minimal";

  /** One writer's JSON message with its header. */
  public static final String JSON_DATA_SET_MESSAGE = PREFIX + "JSON-DataSetMessage";

  /** Several writers' JSON messages under a network header. */
  public static final String JSON_NETWORK_MESSAGE = PREFIX + "JSON-NetworkMessage";

  private HeaderLayouts() {}
}
