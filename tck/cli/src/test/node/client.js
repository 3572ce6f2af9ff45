// node-opcua's client configures the server at the endpoint in the first argument, which has the
// kit's nodes. It prints one line for each call. NODE_PATH must name the node_modules folder.
const ua = require("node-opcua");
const types = require("node-opcua-types");
const { encodeExtensionObject } = require("node-opcua-extension-object");
const { ClientFile } = require("node-opcua-file-transfer");

const { DataType } = ua;
const FILE = "i=25451";
const [ADD, READER, READER_GROUP, CONNECTION] = [0x1, 0x20, 0x80, 0x100];

const scalar = (dataType, value) => ({ dataType, value });
const array = (dataType, value) => ({ dataType, arrayType: ua.VariantArrayType.Array, value });
const structure = (value) => scalar(DataType.ExtensionObject, value);
const structures = (values) => array(DataType.ExtensionObject, values);
const entries = (...names) =>
  structures(
    names.map(
      (name) =>
        new types.PublishedVariableDataType({ publishedVariable: `ns=2;s=${name}`, attributeId: 13 }),
    ),
  );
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
  const connection = {
    name: "Line",
    enabled: false,
    transportProfileUri: "http://opcfoundation.org/UA-Profile/Transport/pubsub-udp-uadp",
    address: new types.NetworkAddressUrlDataType({ url: "opc.udp://127.0.0.1:49321" }),
    readerGroups: [
      {
        name: "Readers",
        enabled: false,
        securityMode: 1,
        dataSetReaders: [{ name: "Display", enabled: false, securityMode: 1, dataSetMetaData }],
      },
    ],
  };
  const file = new types.UABinaryFileDataType({
    body: structure(new types.PubSubConfiguration2DataType({ connections: [connection] })),
  });
  const stream = new ua.BinaryStream(65536);
  encodeExtensionObject(file, stream);
  return stream.buffer.subarray(0, stream.length);
}

async function configure(session) {
  async function child(parent, ...names) {
    for (const name of names) {
      const { references } = await session.browse(parent.toString());
      parent = references.find((reference) => reference.browseName.name === name).nodeId;
    }
    return parent;
  }
  const read = async (parent, name) =>
    (await session.read({ nodeId: await child(parent, name), attributeId: 13 })).value.value;
  async function call(objectId, name, ...inputArguments) {
    const methodId = await child(objectId, name);
    const { statusCode, outputArguments } = await session.call({ objectId, methodId, inputArguments });
    const results = outputArguments.find((output) => output.dataType === DataType.StatusCode);
    const codes = [statusCode, ...(results?.value ?? [])].map((code) => code.name);
    console.log(`> ${name} ${codes.join(" ")}`);
    return outputArguments.map((output) => output.value);
  }

  const [dataSet, first] = await call(
    await child("i=14443", "PublishedDataSets"),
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
  const written = await session.write({
    nodeId: await child(dataSet, "PublishedData"),
    attributeId: 13,
    value: { value: entries("Cycles", "Batch") },
  });
  console.log(`> PublishedData ${written.name}`);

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

  const reader = await child("i=14443", "Line", "Readers", "Display");
  const version = structure((await read(reader, "DataSetMetaData")).configurationVersion);
  const [count, text] = metaData.fields;
  await call(reader, "CreateTargetVariables", version, targets([count, "Rejects"], [count, "Total"]));
  const list = await child(reader, "SubscribedDataSet");
  await call(list, "AddTargetVariables", version, targets([text, "Recipe"], [text, "Running"]));
  await call(list, "RemoveTargetVariables", version, array(DataType.UInt32, [0]));
  const left = await read(list, "TargetVariables");
  console.log(`> TargetVariables ${left.map((target) => target.targetNodeId).join(" ")}`);
}

ua.OPCUAClient.create({ endpointMustExist: false, connectionStrategy: { maxRetry: 0 } })
  .withSessionAsync(process.argv[2], configure)
  .then(
    () => process.exit(0),
    (error) => {
      console.log(`> ${error.stack}`);
      process.exit(1);
    },
  );
