package io.github.pubsubrules.configuration.check;

import com.google.common.collect.ImmutableList;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.ReaderGroupDataType;
import io.github.pubsubrules.configuration.check.internal.Connection;
import io.github.pubsubrules.configuration.check.internal.DataSets;
import io.github.pubsubrules.configuration.check.internal.Profile;
import io.github.pubsubrules.configuration.check.internal.Reader;
import io.github.pubsubrules.configuration.check.internal.Writer;
import io.github.pubsubrules.configuration.check.internal.WriterGroup;
import java.util.List;

/** Visits each element once, and hands it to the rules that concern it. */
final class SettingsWalk {
  private final Report report = new Report();
  private final DataSets dataSets;
  private final DatagramRules datagrams = new DatagramRules();

  SettingsWalk(PubSubConfiguration2DataType configuration) {
    dataSets = new DataSets(configuration);
    ValueRules.onProperties(report, configuration.configurationProperties());
    SecurityRules.onConfiguration(report, configuration);
    DataSetRules.onConfiguration(report, configuration);
    Connection.allOf(configuration).stream()
        .filter(connection -> connection.profile() != Profile.OTHER)
        .forEach(this::visit);
  }

  ImmutableList<SettingsFinding> findings() {
    return report.all();
  }

  private void visit(Connection connection) {
    Report here = report.on(connection.path());
    List<WriterGroup> groups =
        connection.writerGroups(dataSets).stream().filter(group -> !group.holdsActions()).toList();
    if (!groups.isEmpty()) {
      ValueRules.onPublisher(here, connection);
    }
    ValueRules.onProperties(here, connection.value().connectionProperties());
    StructureRules.onConnection(here, connection);
    if (connection.profile().isDatagram()) {
      DatagramRules.onConnection(here, connection);
    } else if (!groups.isEmpty()) {
      BrokerRules.onPublisher(here, connection);
    }
    groups.forEach(this::visit);
    connection.value().readerGroups().forEach(group -> visit(connection, group));
  }

  private void visit(WriterGroup group) {
    Report here = report.on(group.path());
    Profile profile = group.connection().profile();
    ValueRules.onGroup(here, group.value());
    StructureRules.onGroup(here, group);
    SecurityRules.onGroup(here, group.connection(), group.value());
    LayoutRules.onGroup(here, group);
    group.network().ifPresent(mask -> MaskRules.onNetwork(here, mask));
    if (profile.isDatagram()) {
      datagrams.onGroup(here, group);
    } else {
      BrokerRules.onGroup(here, group);
    }
    group.writers().forEach(this::visit);
    if (profile.isUadp()) {
      UadpRules.onGroup(here, group, dataSets);
      PlacementRules.on(here, group, dataSets);
    }
  }

  private void visit(Writer writer) {
    Report here = report.on(writer.path());
    ValueRules.onWriter(here, writer.value());
    StructureRules.onWriter(here, writer);
    LayoutRules.onWriter(here, writer);
    MaskRules.onWriter(here, writer);
    if (writer.connection().profile().isUadp()) {
      UadpRules.onWriter(here, writer, dataSets);
    }
    if (writer.connection().profile().isBroker()) {
      BrokerRules.onWriter(here, writer);
    }
  }

  private void visit(Connection connection, ReaderGroupDataType group) {
    Report here = report.on(connection.pathOf(group));
    ValueRules.onProperties(here, group.groupProperties());
    StructureRules.onGroup(here, connection, group);
    SecurityRules.onGroup(here, connection, group);
    DatagramRules.onSize(
        here, connection.profile(), "MaxNetworkMessageSize", group.maxNetworkMessageSize());
    connection.readersOf(group, dataSets).forEach(this::visit);
  }

  private void visit(Reader reader) {
    Report here = report.on(reader.path());
    Profile profile = reader.connection().profile();
    ValueRules.onReader(here, reader);
    StructureRules.onReader(here, reader);
    SecurityRules.onReader(here, reader);
    DataSetRules.onReader(here, reader.value());
    LayoutRules.onReader(here, reader);
    MaskRules.onReader(here, reader);
    if (profile.isUadp()) {
      UadpRules.onReader(here, reader, dataSets);
    }
    if (profile.isDatagram()) {
      DatagramRules.onReader(here, reader);
    } else {
      BrokerRules.onReader(here, reader);
    }
  }
}
