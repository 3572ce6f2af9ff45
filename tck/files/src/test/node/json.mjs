// Converts with node-opcua's codecs. For each NAME.json in the folder that the argument names it
// writes NAME.read, in UA Binary. For each NAME.uabinary it writes NAME.SCHEME, in UA JSON.
import fs from "node:fs";
import path from "node:path";
import { BinaryStream } from "node-opcua-binary-stream";
import { decodeExtensionObject, encodeExtensionObject } from "node-opcua-extension-object";
import { getStandardDataTypeFactory } from "node-opcua-factory";
import { JsonEncodingScheme, opcuaJsonDecodeExtensionObject, opcuaJsonEncodeExtensionObject } from "node-opcua-json";
import "node-opcua-types";

const folder = process.argv.at(-1);
const table = (namespaces) => ["http://opcfoundation.org/UA/", ...(namespaces ?? [])];
const builder = {
  getExtensionObjectConstructor: (id) => getStandardDataTypeFactory().getStructureInfoForDataType(id).constructor,
};

function toBinary(text) {
  const json = JSON.parse(text);
  const stream = new BinaryStream(1 << 22);
  encodeExtensionObject(opcuaJsonDecodeExtensionObject(json, builder, table(json.Namespaces)), stream);
  return stream.buffer.subarray(0, stream.length);
}

function toJson(bytes, scheme) {
  const file = decodeExtensionObject(new BinaryStream(bytes));
  return JSON.stringify(opcuaJsonEncodeExtensionObject(file, JsonEncodingScheme[scheme], table(file.namespaces)));
}

for (const name of fs.readdirSync(folder)) {
  const content = fs.readFileSync(path.join(folder, name));
  const write = (extension, result) => fs.writeFileSync(path.join(folder, `${path.parse(name).name}.${extension}`), result);
  if (name.endsWith(".json")) {
    write("read", toBinary(content));
  } else {
    for (const scheme of ["Compact", "Verbose", "DeprecatedReversible"]) {
      write(scheme, toJson(content, scheme));
    }
  }
}
