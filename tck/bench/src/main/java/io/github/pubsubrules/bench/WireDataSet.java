package io.github.pubsubrules.bench;

import io.github.pubsubrules.milo.MiloValues;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.ua.BuiltInType;
import io.github.pubsubrules.ua.NodeId;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;

/** A data set on the reference server, which gains and loses the same fields in turn. */
final class WireDataSet {
  /** A Double of the reference server. All fields publish it, since the server has few. */
  static final NodeId VARIABLE =
      Cases.addressSpace().variables().entrySet().stream()
          .filter(variable -> variable.getKey().namespaceIndex() != 0)
          .filter(variable -> variable.getValue().dataType().equals(BuiltInType.DOUBLE.dataType()))
          .filter(variable -> variable.getValue().valueRank() == -1)
          .map(Map.Entry::getKey)
          .findFirst()
          .orElseThrow();

  private final WireClient client;
  private final WireClient.Method addVariables;
  private final WireClient.Method removeVariables;
  private final Variant aliases;
  private final Variant promoted;
  private final Variant variables;
  private final Variant indices;
  private Variant version;

  WireDataSet(WireClient client, int fields) throws UaException {
    this.client = client;
    version =
        client
            .call(
                client.method(NodeIds.PublishSubscribe_PublishedDataSets, "AddPublishedDataItems"),
                Variant.of("Pumps"),
                Variant.of(new String[] {"First"}),
                Variant.of(new UShort[] {UShort.MIN}),
                entries(1))[1];
    addVariables = client.method(client.find("PublishedDataSets", "Pumps"), "AddVariables");
    removeVariables = client.method(addVariables.object(), "RemoveVariables");
    aliases =
        Variant.of(IntStream.range(0, fields).mapToObj(i -> "Level" + i).toArray(String[]::new));
    promoted = Variant.of(Collections.nCopies(fields, false).toArray(Boolean[]::new));
    variables = entries(fields);
    indices =
        Variant.of(
            IntStream.rangeClosed(1, fields).mapToObj(UInteger::valueOf).toArray(UInteger[]::new));
  }

  private static Variant entries(int count) {
    return MiloValues.encodeArray(
        Collections.nCopies(count, PublishedVariableDataType.of(VARIABLE)));
  }

  void addFields() throws UaException {
    version = client.call(addVariables, version, aliases, promoted, variables)[0];
  }

  void removeFields() throws UaException {
    version = client.call(removeVariables, version, indices)[0];
  }
}
