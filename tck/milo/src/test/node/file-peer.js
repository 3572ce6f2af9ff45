// Reads and writes configuration files with node-opcua, for NodeOpcuaTest.
//   node file-peer.js copy IN OUT   prints each member of IN as path=value, and writes it again as OUT
//   node file-peer.js write OUT     writes a small configuration of its own
const fs = require("node:fs");
const { BinaryStream, BinaryStreamSizeCalculator } = require("node-opcua-binary-stream");
const { decodeExtensionObject, encodeExtensionObject, OpaqueStructure } = require("node-opcua-extension-object");
const { coerceNodeId, NodeId } = require("node-opcua-nodeid");
const { NumericRange } = require("node-opcua-numeric-range");
const types = require("node-opcua-types");
const { DataType } = require("node-opcua-variant");

function save(file, path) {
  const size = new BinaryStreamSizeCalculator();
  encodeExtensionObject(file, size);
  const stream = new BinaryStream(size.length);
  encodeExtensionObject(file, stream);
  fs.writeFileSync(path, stream.buffer);
}

function print(path, value) {
  if (value instanceof NodeId) {
    console.log(`${path}=${value.toString().replace(/^ns=0;/, "")}`);
  } else if (value instanceof NumericRange) {
    console.log(`${path}=${value.toEncodeableString() ?? ""}`);
  } else if (value instanceof types.EnumField) {
    print(path, { ...value, value: value.value[0] * 2 ** 32 + value.value[1] }); // An Int64 is two numbers.
  } else if (Buffer.isBuffer(value)) {
    console.log(`${path}=${value.toString("hex")}`);
  } else if (value !== null && typeof value === "object") {
    Object.entries(value).forEach(([name, member]) => print(`${path}.${name}`, member));
  } else {
    console.log(`${path}=${value ?? ""}`);
  }
}

function ownFile() {
  const writer = { name: "Writer", enabled: false, dataSetWriterId: 9, keyFrameCount: 4, dataSetName: "Bare" };
  const group = {
    name: "Group",
    enabled: false,
    securityMode: 1,
    writerGroupId: 8,
    publishingInterval: 50,
    keepAliveTime: 500,
    messageSettings: new types.JsonWriterGroupMessageDataType({ networkMessageContentMask: 3 }),
    dataSetWriters: [writer],
  };
  const configuration = new types.PubSubConfiguration2DataType({
    enabled: false,
    publishedDataSets: [{ name: "Bare" }],
    connections: [
      {
        name: "Line",
        enabled: false,
        publisherId: { dataType: DataType.UInt16, value: 2234 },
        transportProfileUri: "http://opcfoundation.org/UA-Profile/Transport/pubsub-udp-uadp",
        address: new types.NetworkAddressUrlDataType({ networkInterface: "lo", url: "opc.udp://127.0.0.1:4840" }),
        writerGroups: [group],
      },
    ],
  });
  const connection = configuration.connections[0];
  connection.transportSettings = new OpaqueStructure(coerceNodeId("ns=1;i=5001"), Buffer.from("00ff10deadbeef", "hex"));
  connection.readerGroups = null;
  configuration.securityGroups = null;
  return new types.UABinaryFileDataType({ body: { dataType: DataType.ExtensionObject, value: configuration } });
}

const [command, first, second] = process.argv.slice(2);
if (command === "copy") {
  const file = decodeExtensionObject(new BinaryStream(fs.readFileSync(first)));
  print("file", { ...file, body: file.body.value });
  save(file, second);
} else {
  save(ownFile(), first);
}
