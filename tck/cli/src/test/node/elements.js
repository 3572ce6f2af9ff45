// Builds a publisher and a subscriber one element at a time, reads the file, and takes them down.
const { DataType } = require("node-opcua");
const types = require("node-opcua-types");
const { ROOT, array, text, node, structure, entries, connection, say, run } = require("./session");

const DATA_SET_TO_WRITER = "i=14936";

function show(file) {
  const lines = [
    ...file.publishedDataSets.map((set) => `published ${[...set.dataSetFolder, set.name].join("/")}`),
    ...file.subscribedDataSets.map((set) => `subscribed ${[...set.dataSetFolder, set.name].join("/")}`),
    ...file.connections.flatMap(({ name, writerGroups, readerGroups }) => [
      `connection ${name}`,
      ...writerGroups.flatMap((group) =>
        group.dataSetWriters.map((writer) => `writer ${group.name}/${writer.name} of ${writer.dataSetName}`),
      ),
      ...readerGroups.flatMap((group) =>
        group.dataSetReaders.map(
          (reader) => `reader ${group.name}/${reader.name} of ${reader.dataSetMetaData.fields.map((f) => f.name)}`,
        ),
      ),
    ]),
  ];
  say("file:", lines.join(", ") || "empty");
}

run(async ({ child, targetsOf, read, call, readFile }) => {
  const add = async (parent, method, element) => (await call(parent, method, structure(element)))[0];
  const published = await child(ROOT, "PublishedDataSets");
  const subscribed = await child(ROOT, "SubscribedDataSets");

  const [hall] = await call(published, "AddDataSetFolder", text("Hall"));
  const [tank] = await call(
    hall,
    "AddPublishedDataItems",
    text("Tank"),
    array(DataType.String, ["Count"]),
    array(DataType.UInt16, [0]),
    entries("Counter"),
  );
  const out = await add(ROOT, "AddConnection", connection("Out"));
  await add(ROOT, "AddConnection", connection("Out"));
  const on = { enabled: true, securityMode: 1 };
  const fast = await add(out, "AddWriterGroup", new types.WriterGroupDataType({ ...on, name: "Fast" }));
  const writerOf = (dataSetName) => new types.DataSetWriterDataType({ ...on, name: "W", dataSetName });
  await add(fast, "AddDataSetWriter", writerOf("Tnak"));
  const writer = await add(fast, "AddDataSetWriter", writerOf("Tank"));
  say("writers of Tank:", ...(await targetsOf(tank, DATA_SET_TO_WRITER)));

  const dataSetMetaData = await read(tank, "DataSetMetaData");
  const target = { dataSetFieldId: dataSetMetaData.fields[0].dataSetFieldId, targetNodeId: "ns=2;s=Total", attributeId: 13 };
  const [desk] = await call(subscribed, "AddDataSetFolder", text("Desk"));
  const inbox = await add(
    desk,
    "AddSubscribedDataSet",
    new types.StandaloneSubscribedDataSetDataType({
      name: "Inbox",
      dataSetMetaData,
      subscribedDataSet: new types.TargetVariablesDataType({ targetVariables: [target] }),
    }),
  );
  const listener = await add(ROOT, "AddConnection", connection("In"));
  const all = await add(listener, "AddReaderGroup", new types.ReaderGroupDataType({ ...on, name: "All" }));
  const reader = await add(
    all,
    "AddDataSetReader",
    new types.DataSetReaderDataType({
      ...on,
      name: "R",
      dataSetWriterId: await read(writer, "DataSetWriterId"),
      subscribedDataSet: new types.StandaloneSubscribedDataSetRefDataType({ dataSetName: "Inbox" }),
    }),
  );
  say("Inbox is connected:", await read(inbox, "IsConnected"));

  const state = async (object) => types.PubSubState[await read(object, "Status", "State")];
  const showStates = async () => say("states:", ...(await Promise.all([ROOT, out, writer, reader].map(state))));
  await showStates();
  for (const object of [ROOT, out, listener, out]) {
    await call(await child(object, "Status"), "Enable");
  }
  await showStates();
  await call(await child(out, "Status"), "Disable");
  await showStates();
  show(await readFile());

  for (const [parent, method, element] of [
    [all, "RemoveDataSetReader", writer],
    [all, "RemoveDataSetReader", reader],
    [listener, "RemoveGroup", all],
    [ROOT, "RemoveConnection", listener],
    [desk, "RemoveSubscribedDataSet", inbox],
    [subscribed, "RemoveDataSetFolder", desk],
    [fast, "RemoveDataSetWriter", writer],
    [out, "RemoveGroup", fast],
    [ROOT, "RemoveConnection", out],
    [published, "RemoveDataSetFolder", hall],
    [published, "RemoveDataSetFolder", hall],
  ]) {
    await call(parent, method, node(element));
  }
  show(await readFile());
});
