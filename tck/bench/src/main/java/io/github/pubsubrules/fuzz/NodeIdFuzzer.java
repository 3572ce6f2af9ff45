package io.github.pubsubrules.fuzz;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.ua.NodeId;
import java.nio.charset.StandardCharsets;

public final class NodeIdFuzzer {
  private static final ImmutableList<String> NAMESPACES =
      ImmutableList.of("http://opcfoundation.org/UA/", "urn:a;b");

  private NodeIdFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    NodeId id;
    try {
      id = NodeId.parse(new String(input, StandardCharsets.UTF_8), NAMESPACES);
    } catch (IllegalArgumentException documented) {
      return;
    }
    checkState(NodeId.parse(id.toString()).equals(id), "%s does not survive its text", id);
  }
}
