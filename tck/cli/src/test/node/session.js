// What the client scripts share. Each configures the server at the endpoint in its first argument,
// which has the kit's nodes, and prints one line for each call. NODE_PATH must name node_modules.
const ua = require("node-opcua");
const types = require("node-opcua-types");
const { decodeExtensionObject } = require("node-opcua-extension-object");
const { ClientFile } = require("node-opcua-file-transfer");

const { DataType } = ua;
const ROOT = "i=14443";
const FILE = "i=25451";

const scalar = (dataType, value) => ({ dataType, value });
const array = (dataType, value) => ({ dataType, arrayType: ua.VariantArrayType.Array, value });
const text = (value) => scalar(DataType.String, value);
const node = (value) => scalar(DataType.NodeId, ua.resolveNodeId(value));
const structure = (value) => scalar(DataType.ExtensionObject, value);
const structures = (values) => array(DataType.ExtensionObject, values);
const entries = (...names) =>
  structures(
    names.map(
      (name) =>
        new types.PublishedVariableDataType({ publishedVariable: `ns=2;s=${name}`, attributeId: 13 }),
    ),
  );
const connection = (name, members) =>
  new types.PubSubConnectionDataType({
    name,
    enabled: false,
    transportProfileUri: "http://opcfoundation.org/UA-Profile/Transport/pubsub-udp-uadp",
    address: new types.NetworkAddressUrlDataType({ url: "opc.udp://127.0.0.1:49321" }),
    ...members,
  });
const say = (...words) => console.log(`> ${words.join(" ")}`);

function requests(session) {
  async function child(parent, ...names) {
    for (const name of names) {
      const { references } = await session.browse(parent.toString());
      parent = references.find((reference) => reference.browseName.name === name).nodeId;
    }
    return parent;
  }
  async function targetsOf(nodeId, referenceTypeId) {
    const { references } = await session.browse({ nodeId, referenceTypeId, resultMask: 63 });
    return references.map((reference) => reference.browseName.name);
  }
  const read = async (parent, ...names) =>
    (await session.read({ nodeId: await child(parent, ...names), attributeId: 13 })).value.value;
  async function write(parent, name, value) {
    const nodeId = await child(parent, name);
    say(name, (await session.write({ nodeId, attributeId: 13, value: { value } })).name);
  }
  async function call(objectId, name, ...inputArguments) {
    const methodId = await child(objectId, name);
    const { statusCode, outputArguments } = await session.call({ objectId, methodId, inputArguments });
    const results = outputArguments.find((output) => output.dataType === DataType.StatusCode);
    say(name, ...[statusCode, ...(results?.value ?? [])].map((code) => code.name));
    return outputArguments.map((output) => output.value);
  }
  async function readFile() {
    const file = new ClientFile(session, ua.resolveNodeId(FILE));
    await file.open(1);
    const bytes = await file.read(1 << 20);
    await file.close();
    return decodeExtensionObject(new ua.BinaryStream(bytes)).body.value;
  }
  return { session, child, targetsOf, read, write, call, readFile };
}

function run(configure) {
  ua.OPCUAClient.create({ endpointMustExist: false, connectionStrategy: { maxRetry: 0 } })
    .withSessionAsync(process.argv[2], (session) => configure(requests(session)))
    .then(
      () => process.exit(0),
      (error) => {
        say(error.stack);
        process.exit(1);
      },
    );
}

module.exports = { ROOT, FILE, scalar, array, text, node, structure, structures, entries, connection, say, run };
