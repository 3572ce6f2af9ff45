// Publishes events with an extension field, and mirrors them in a reader.
const { AttributeIds, DataType, FilterOperator, coerceQualifiedName } = require("node-opcua");
const types = require("node-opcua-types");
const { ROOT, scalar, array, text, node, structure, structures, connection, say, run } = require("./session");

const [SERVER, BASE_EVENT, PUBLISHED_EVENTS, OPERATOR] = ["i=2253", "i=2041", "i=14572", "i=15680"];
const HAS_COMPONENT = "i=47";

const operand = (name, typeDefinitionId = BASE_EVENT) =>
  new types.SimpleAttributeOperand({ typeDefinitionId, browsePath: [coerceQualifiedName(name)], attributeId: 13 });
const severityAbove = (...limits) =>
  structure(
    new types.ContentFilter({
      elements: [
        {
          filterOperator: FilterOperator.GreaterThan,
          filterOperands: [
            operand("Severity"),
            ...limits.map((limit) => new types.LiteralOperand({ value: scalar(DataType.UInt16, limit) })),
          ],
        },
      ],
    }),
  );
const fieldsOf = (metaData) => metaData.fields.map((field) => `${field.name}:${DataType[field.builtInType]}`);

run(async ({ session, child, targetsOf, read, write, call, readFile }) => {
  const folder = await child(ROOT, "PublishedDataSets");
  const addAlarms = () =>
    call(
      folder,
      "AddPublishedEvents",
      text("Alarms"),
      node(SERVER),
      array(DataType.String, ["Text", "Severity"]),
      array(DataType.UInt16, [0, 0]),
      structures([operand("Message"), operand("Severity")]),
      severityAbove(500),
    );
  const [version, alarms] = await addAlarms();
  await addAlarms();
  await call(
    folder,
    "AddPublishedEventsTemplate",
    text("Copy"),
    structure(Object.assign(await read(alarms, "DataSetMetaData"), { name: "Copy" })),
    node(await read(alarms, "EventNotifier")),
    structures(await read(alarms, "SelectedFields")),
    structure(await read(alarms, "Filter")),
  );
  await write(alarms, "Filter", severityAbove(700));
  await write(alarms, "Filter", severityAbove());

  const extensions = await child(alarms, "ExtensionFields");
  const addField = async (name, value) =>
    (await call(extensions, "AddExtensionField", scalar(DataType.QualifiedName, coerceQualifiedName(name)), value))[0];
  const site = await addField("1:Site", text("North"));
  const spare = await addField("1:Spare", scalar(DataType.Double, 1));
  await call(
    alarms,
    "ModifyFieldSelection",
    structure(version),
    array(DataType.String, ["Severity", "Site"]),
    array(DataType.Boolean, [false, false]),
    structures([operand("Severity"), operand("1:Site", PUBLISHED_EVENTS)]),
  );
  await write(extensions, "Site", text("South"));
  await call(extensions, "RemoveExtensionField", node(site));
  await call(extensions, "RemoveExtensionField", node(spare));

  const dataSetMetaData = await read(alarms, "DataSetMetaData");
  const readerGroups = [{ name: "All", securityMode: 1, dataSetReaders: [{ name: "R", dataSetMetaData }] }];
  const [listener] = await call(ROOT, "AddConnection", structure(connection("In", { readerGroups })));
  const [mirror] = await call(
    await child(listener, "All", "R"),
    "CreateDataSetMirror",
    text("Remote"),
    structures([new types.RolePermissionType({ roleId: OPERATOR, permissions: 0x21 })]),
  );
  for (const name of await targetsOf(mirror, HAS_COMPONENT)) {
    const nodeId = await child(mirror, name);
    const [value, type, roles] = await session.read(
      ["Value", "DataType", "RolePermissions"].map((attribute) => ({ nodeId, attributeId: AttributeIds[attribute] })),
    );
    say("mirror:", name, type.value.value, roles.value.value[0].roleId, value.statusCode.name);
  }

  const file = await readFile();
  for (const { name, dataSetMetaData, dataSetSource, extensionFields } of file.publishedDataSets) {
    const limit = dataSetSource.filter.elements[0].filterOperands[1].value.value;
    const pairs = extensionFields.map(({ key, value }) => `${key}=${value.value}`);
    say("file:", name, ...fieldsOf(dataSetMetaData), "above", limit, ...pairs);
  }
  say("file: mirror", file.connections[0].readerGroups[0].dataSetReaders[0].subscribedDataSet.parentNodeName);
});
