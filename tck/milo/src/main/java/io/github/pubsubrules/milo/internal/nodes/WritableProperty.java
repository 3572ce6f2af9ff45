package io.github.pubsubrules.milo.internal.nodes;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The Properties of a published data set that a client may write. */
@SuppressWarnings("ImmutableEnumChecker") // Milo's NodeId is immutable.
public enum WritableProperty {
  PUBLISHED_DATA(NodeIds.PublishedDataItemsType_PublishedData),
  FILTER(NodeIds.PublishedEventsType_Filter),
  EXTENSION_FIELD(NodeIds.ExtensionFieldsType_ExtensionFieldName_Placeholder);

  private final NodeId declaration;

  WritableProperty(NodeId declaration) {
    this.declaration = declaration;
  }

  public static Optional<WritableProperty> of(NodeId declaration) {
    return Arrays.stream(values()).filter(each -> each.declaration.equals(declaration)).findFirst();
  }
}
