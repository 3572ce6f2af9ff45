// Edits a data set's Variables and a reader's targets, and adds that reader through the file.
const ua = require("node-opcua");
const types = require("node-opcua-types");
const { encodeExtensionObject } = require("node-opcua-extension-object");
const { ClientFile } = require("node-opcua-file-transfer");
const { ROOT, FILE, scalar, array, structure, structures, entries, connection, say, run } = require("./session");

const { DataType } = ua;
const [ADD, READER, READER_GROUP, CONNECTION] = [0x1, 0x20, 0x80, 0x100];

const targets = (...pairs) =>
  structures(
    pairs.map(
      ([field, name]) =>
        new types.FieldTargetDataType({
          dataSetFieldId: field.dataSetFieldId,
          targetNodeId: `ns=2;s=${name}`,
          attributeId: 13,
        }),
    ),
  );

function fileWithReader(dataSetMetaData) {
  const line = connection("Line", {
    readerGroups: [
      {
        name: "Readers",
        enabled: false,
        securityMode: 1,
        dataSetReaders: [{ name: "Display", enabled: false, securityMode: 1, dataSetMetaData }],
      },
    ],
  });
  const file = new types.UABinaryFileDataType({
    body: structure(new types.PubSubConfiguration2DataType({ connections: [line] })),
  });
  const stream = new ua.BinaryStream(65536);
  encodeExtensionObject(file, stream);
  return stream.buffer.subarray(0, stream.length);
}

run(async ({ session, child, read, write, call }) => {
  const [dataSet, first] = await call(
    await child(ROOT, "PublishedDataSets"),
    "AddPublishedDataItems",
    scalar(DataType.String, "Tank"),
    array(DataType.String, ["Scrap", "Count"]),
    array(DataType.UInt16, [0, 1]),
    entries("Rejects", "Counter"),
  );
  const add = (version) =>
    call(
      dataSet,
      "AddVariables",
      structure(version),
      array(DataType.String, ["Text", "Typo"]),
      array(DataType.Boolean, [false, false]),
      entries("Label", "Lable"),
    );
  const [second] = await add(first);
  await add(first);
  await call(dataSet, "RemoveVariables", structure(second), array(DataType.UInt32, [0, 99]));
  await write(dataSet, "PublishedData", entries("Cycles", "Batch"));

  const metaData = await read(dataSet, "DataSetMetaData");
  const file = new ClientFile(session, ua.resolveNodeId(FILE));
  const handle = await file.open(6);
  await file.write(fileWithReader(metaData));
  await call(
    FILE,
    "CloseAndUpdate",
    scalar(DataType.UInt32, handle),
    scalar(DataType.Boolean, true),
    structures(
      [CONNECTION, READER_GROUP, READER].map(
        (kind) => new types.PubSubConfigurationRefDataType({ configurationMask: ADD | kind }),
      ),
    ),
  );

  const reader = await child(ROOT, "Line", "Readers", "Display");
  const version = structure((await read(reader, "DataSetMetaData")).configurationVersion);
  const [count, text] = metaData.fields;
  await call(reader, "CreateTargetVariables", version, targets([count, "Rejects"], [count, "Total"]));
  const list = await child(reader, "SubscribedDataSet");
  await call(list, "AddTargetVariables", version, targets([text, "Recipe"], [text, "Running"]));
  await call(list, "RemoveTargetVariables", version, array(DataType.UInt32, [0]));
  const left = await read(list, "TargetVariables");
  say("TargetVariables", ...left.map((target) => target.targetNodeId));
});
