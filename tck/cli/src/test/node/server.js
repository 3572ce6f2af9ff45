// node-opcua's PubSub server on a free port of 127.0.0.1. It prints its endpoint, and runs until
// its input ends. NODE_PATH must name the node_modules folder.
const { OPCUAServer, MessageSecurityMode, SecurityPolicy } = require("node-opcua");
const { installPubSub } = require("node-opcua-pubsub-server");

async function main() {
  const server = new OPCUAServer({
    host: "127.0.0.1",
    hostname: "127.0.0.1",
    port: 0,
    securityModes: [MessageSecurityMode.None],
    securityPolicies: [SecurityPolicy.None],
  });
  await server.initialize();
  await installPubSub(server, { configuration: { connections: [], publishedDataSets: [] } });
  await server.start();
  console.log(`Listening on ${server.getEndpointUrl()}`);
  process.stdin.on("end", () => process.exit(0)).resume();
}

main();
