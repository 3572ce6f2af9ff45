package io.github.pubsubrules.configuration;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.EndpointDescription;
import io.github.pubsubrules.ua.ExtensionObject;
import io.github.pubsubrules.ua.KeyValuePair;

/** The members that writer groups and reader groups share, such as their name. */
public sealed interface PubSubGroupDataType permits WriterGroupDataType, ReaderGroupDataType {
  /** Returns the name, unique among the writer and reader groups of the connection. */
  String name();

  /** Returns whether the group is enabled. */
  boolean enabled();

  /** Returns the MessageSecurityMode: 0 Invalid, 1 None, 2 Sign, 3 SignAndEncrypt. */
  int securityMode();

  /** Returns the id of the security group that supplies the keys. */
  String securityGroupId();

  /** Returns the servers that supply the keys. */
  ImmutableList<EndpointDescription> securityKeyServices();

  /** Returns the largest size of a NetworkMessage in bytes. */
  long maxNetworkMessageSize();

  /** Returns further settings. */
  ImmutableList<KeyValuePair> groupProperties();

  /** Returns the settings of the transport mapping. */
  ExtensionObject transportSettings();

  /** Returns the settings of the message mapping. */
  ExtensionObject messageSettings();
}
