package io.github.pubsubrules.configuration.check.internal;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubGroupDataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.ua.EndpointDescription;

/**
 * The effective message security of a group or reader.
 *
 * @param mode None, Sign or SignAndEncrypt; any other is read as None (SET-6)
 * @param keyServices its own, or else the inherited ones
 */
public record Security(int mode, String groupId, ImmutableList<EndpointDescription> keyServices) {
  public static final int INVALID = 0;
  public static final int NONE = 1;
  public static final int SIGN = 2;
  public static final int SIGN_AND_ENCRYPT = 3;

  private static final ImmutableList<String> MODES =
      ImmutableList.of("Invalid", "None", "Sign", "SignAndEncrypt");

  public static Security of(PubSubConfiguration2DataType configuration, PubSubGroupDataType group) {
    return of(
        group.securityMode(),
        group.securityGroupId(),
        group.securityKeyServices(),
        configuration.defaultSecurityKeyServices());
  }

  static Security of(
      PubSubConfiguration2DataType configuration,
      ReaderGroupDataType group,
      DataSetReaderDataType reader) {
    Security inherited = of(configuration, group);
    return reader.securityMode() == INVALID
        ? inherited
        : of(
            reader.securityMode(),
            reader.securityGroupId(),
            reader.securityKeyServices(),
            inherited.keyServices);
  }

  private static Security of(
      int mode,
      String groupId,
      ImmutableList<EndpointDescription> own,
      ImmutableList<EndpointDescription> inherited) {
    return new Security(
        mode == SIGN || mode == SIGN_AND_ENCRYPT ? mode : NONE,
        groupId,
        own.isEmpty() ? inherited : own);
  }

  public static String nameOf(int mode) {
    return mode >= 0 && mode < MODES.size() ? MODES.get(mode) : Integer.toString(mode);
  }

  public boolean isSecured() {
    return mode != NONE;
  }
}
