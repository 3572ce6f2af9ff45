package io.github.pubsubrules.tck;

import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.configuration.ElementPath;
import io.github.pubsubrules.configuration.PubSubConfiguration2DataType;
import io.github.pubsubrules.configuration.PubSubConfigurationRefDataType;
import io.github.pubsubrules.configuration.file.UABinaryFileDataType;
import io.github.pubsubrules.metadata.ChangeLevel;
import io.github.pubsubrules.metadata.ConfigurationVersionDataType;
import io.github.pubsubrules.metadata.DataSetMetaDataType;
import io.github.pubsubrules.metadata.FieldMetaData;
import io.github.pubsubrules.publisher.PublishedDataSetDataType;
import io.github.pubsubrules.publisher.PublishedVariableDataType;
import io.github.pubsubrules.subscriber.DataSetReaderDataType;
import io.github.pubsubrules.subscriber.FieldTargetDataType;
import io.github.pubsubrules.subscriber.PubSubState;
import io.github.pubsubrules.tck.adapter.CoreAdapter;
import io.github.pubsubrules.tck.adapter.Device;
import io.github.pubsubrules.tck.adapter.Reply;
import io.github.pubsubrules.tck.adapter.Rights;
import io.github.pubsubrules.tck.adapter.Scenario;
import io.github.pubsubrules.ua.ByteString;
import io.github.pubsubrules.ua.DataValue;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.Variant;
import io.github.pubsubrules.ua.VersionTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A device as it was written for release 0.1.0, with each method of that time. It must not change.
 */
public final class ReleasedDevice implements Device {
  private final Device core;

  public ReleasedDevice(Scenario scenario) {
    core = new CoreAdapter().start(scenario);
  }

  @Override
  public void createDataSet(
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variables)
      throws Exception {
    core.createDataSet(name, fieldNameAliases, fieldFlags, variables);
  }

  @Override
  public void createReader(ElementPath path, DataSetReaderDataType reader) throws Exception {
    core.createReader(path, reader);
  }

  @Override
  public void load(PubSubConfiguration2DataType configuration) throws Exception {
    core.load(configuration);
  }

  @Override
  public NodeId locate(NodeId variable) throws Exception {
    return core.locate(variable);
  }

  @Override
  public String namePrefix() {
    return core.namePrefix();
  }

  @Override
  public Optional<PublishedDataSetDataType> dataSet(String name) throws Exception {
    return core.dataSet(name);
  }

  @Override
  public Optional<ConfigurationVersionDataType> dataSetVersion(String name) throws Exception {
    return core.dataSetVersion(name);
  }

  @Override
  public Optional<DataSetReaderDataType> reader(ElementPath path) throws Exception {
    return core.reader(path);
  }

  @Override
  public PubSubConfiguration2DataType configuration() throws Exception {
    return core.configuration();
  }

  @Override
  public VersionTime now() throws Exception {
    return core.now();
  }

  @Override
  public void setClock(VersionTime now) throws Exception {
    core.setClock(now);
  }

  @Override
  public void useSession(String name, Rights rights) throws Exception {
    core.useSession(name, rights);
  }

  @Override
  public void closeSession() throws Exception {
    core.closeSession();
  }

  @Override
  public void close() throws Exception {
    core.close();
  }

  @Override
  public Reply addVariables(
      String dataSet,
      ConfigurationVersionDataType version,
      List<String> fieldNameAliases,
      List<Boolean> promotedFields,
      List<PublishedVariableDataType> variablesToAdd)
      throws Exception {
    return core.addVariables(dataSet, version, fieldNameAliases, promotedFields, variablesToAdd);
  }

  @Override
  public Reply removeVariables(
      String dataSet, ConfigurationVersionDataType version, List<Long> variablesToRemove)
      throws Exception {
    return core.removeVariables(dataSet, version, variablesToRemove);
  }

  @Override
  public Reply writePublishedData(String dataSet, List<PublishedVariableDataType> publishedData)
      throws Exception {
    return core.writePublishedData(dataSet, publishedData);
  }

  @Override
  public Reply addPublishedDataItems(
      String name,
      List<String> fieldNameAliases,
      List<Integer> fieldFlags,
      List<PublishedVariableDataType> variablesToAdd)
      throws Exception {
    return core.addPublishedDataItems(name, fieldNameAliases, fieldFlags, variablesToAdd);
  }

  @Override
  public Reply addPublishedDataItemsTemplate(
      String name,
      DataSetMetaDataType dataSetMetaData,
      List<PublishedVariableDataType> variablesToAdd)
      throws Exception {
    return core.addPublishedDataItemsTemplate(name, dataSetMetaData, variablesToAdd);
  }

  @Override
  public Reply removePublishedDataSet(String dataSet) throws Exception {
    return core.removePublishedDataSet(dataSet);
  }

  @Override
  public Reply createTargetVariables(
      ElementPath reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd)
      throws Exception {
    return core.createTargetVariables(reader, version, targetVariablesToAdd);
  }

  @Override
  public Reply addTargetVariables(
      ElementPath reader,
      ConfigurationVersionDataType version,
      List<FieldTargetDataType> targetVariablesToAdd)
      throws Exception {
    return core.addTargetVariables(reader, version, targetVariablesToAdd);
  }

  @Override
  public Reply removeTargetVariables(
      ElementPath reader, ConfigurationVersionDataType version, List<Long> targetsToRemove)
      throws Exception {
    return core.removeTargetVariables(reader, version, targetsToRemove);
  }

  @Override
  public Reply closeAndUpdate(
      PubSubConfiguration2DataType file,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> configurationReferences)
      throws Exception {
    return core.closeAndUpdate(file, requireCompleteUpdate, configurationReferences);
  }

  @Override
  public Reply reserveIds(
      String transportProfileUri, int numReqWriterGroupIds, int numReqDataSetWriterIds)
      throws Exception {
    return core.reserveIds(transportProfileUri, numReqWriterGroupIds, numReqDataSetWriterIds);
  }

  @Override
  public Reply openFile(int mode) throws Exception {
    return core.openFile(mode);
  }

  @Override
  public Reply writeFile(long fileHandle, UABinaryFileDataType content) throws Exception {
    return core.writeFile(fileHandle, content);
  }

  @Override
  public Reply writeForeignBytes(long fileHandle, ByteString bytes) throws Exception {
    return core.writeForeignBytes(fileHandle, bytes);
  }

  @Override
  public Reply closeFile(long fileHandle) throws Exception {
    return core.closeFile(fileHandle);
  }

  @Override
  public Reply closeFileAndUpdate(
      long fileHandle,
      boolean requireCompleteUpdate,
      List<PubSubConfigurationRefDataType> configurationReferences)
      throws Exception {
    return core.closeFileAndUpdate(fileHandle, requireCompleteUpdate, configurationReferences);
  }

  @Override
  public Optional<String> parseNodeId(String text) throws Exception {
    return core.parseNodeId(text);
  }

  @Override
  public ChangeLevel classifyChange(DataSetMetaDataType before, DataSetMetaDataType after)
      throws Exception {
    return core.classifyChange(before, after);
  }

  @Override
  public boolean canDecode(
      ConfigurationVersionDataType readerVersion, ConfigurationVersionDataType messageVersion)
      throws Exception {
    return core.canDecode(readerVersion, messageVersion);
  }

  @Override
  public double samplingInterval(PublishedVariableDataType variable) throws Exception {
    return core.samplingInterval(variable);
  }

  @Override
  public DataValue publishedValue(PublishedVariableDataType variable, DataValue source)
      throws Exception {
    return core.publishedValue(variable, source);
  }

  @Override
  public DataValue targetValue(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      DataValue received)
      throws Exception {
    return core.targetValue(target, field, lastUsable, received);
  }

  @Override
  public Optional<DataValue> targetValueOnStateChange(
      FieldTargetDataType target,
      FieldMetaData field,
      Optional<Variant> lastUsable,
      PubSubState readerState)
      throws Exception {
    return core.targetValueOnStateChange(target, field, lastUsable, readerState);
  }

  @Override
  public Set<RuleId> checkConfiguration(PubSubConfiguration2DataType configuration)
      throws Exception {
    return core.checkConfiguration(configuration);
  }
}
