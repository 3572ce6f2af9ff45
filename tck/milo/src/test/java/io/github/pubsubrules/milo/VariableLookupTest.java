package io.github.pubsubrules.milo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import com.google.common.collect.Lists;
import io.github.pubsubrules.call.AddressSpace;
import io.github.pubsubrules.call.VariableAttributes;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.server.AddressSpace.ReadContext;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceFilter;
import org.eclipse.milo.opcua.sdk.server.ManagedAddressSpaceFragmentWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.junit.jupiter.api.Test;

/** A Variable is read from its node object or else through the Read service, with one result. */
class VariableLookupTest {
  private static final OpcUaServer SERVER = TestServer.SERVER;
  private static final UShort ALIASES = ushort(77);

  /** Keeps no node objects, and answers a Read with the attributes of namespace 0's node. */
  private static final class Aliases extends ManagedAddressSpaceFragmentWithLifecycle
      implements Unmonitored {
    Aliases() {
      super(SERVER);
    }

    @Override
    public AddressSpaceFilter getFilter() {
      return SimpleAddressSpaceFilter.create(nodeId -> nodeId.getNamespaceIndex().equals(ALIASES));
    }

    @Override
    public List<DataValue> read(
        ReadContext context,
        Double maxAge,
        TimestampsToReturn timestamps,
        List<ReadValueId> requests) {
      return SERVER
          .getOpcUaNamespace()
          .read(
              context,
              maxAge,
              timestamps,
              Lists.transform(
                  requests,
                  request ->
                      new ReadValueId(
                          request.getNodeId().withNamespaceIndex(UShort.MIN),
                          request.getAttributeId(),
                          null,
                          null)));
    }
  }

  @Test
  void aNamespaceWithoutNodeObjectsGivesTheSameAttributes() {
    AddressSpace space = MiloAddressSpace.of(SERVER);
    Aliases aliases = new Aliases();
    aliases.startup();
    try {
      int variables = 0;
      for (NodeId id : SERVER.getOpcUaNamespace().getNodeManager().getNodeIds()) {
        Optional<VariableAttributes> read =
            space.variable(MiloValues.fromMilo(id.withNamespaceIndex(ALIASES)));
        assertThat(space.variable(MiloValues.fromMilo(id))).as("%s", id).isEqualTo(read);
        variables += read.isPresent() ? 1 : 0;
      }
      assertThat(variables).isGreaterThan(2000);
    } finally {
      aliases.shutdown();
    }
  }
}
