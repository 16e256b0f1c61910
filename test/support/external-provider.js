// A stand-in for hashicorp/external, so that real Terraform runs the real bundle with no provider
// registry. It speaks just enough of plugin protocol 5, as gRPC on loopback.
import { spawnSync } from "node:child_process";
import { createServer } from "node:http2";
import { decode } from "@msgpack/msgpack";
import { field, readField } from "./protobuf.js";

const [REQUIRED, OPTIONAL, COMPUTED] = [4, 5, 6];
const ATTRIBUTES = [
  ["program", ["list", "string"], REQUIRED],
  ["working_dir", "string", OPTIONAL],
  ["query", ["map", "string"], OPTIONAL],
  ["result", ["map", "string"], COMPUTED],
  ["id", "string", COMPUTED],
];
const EMPTY = Buffer.alloc(0);

function getSchema() {
  const attributes = ATTRIBUTES.map(([name, type, flag]) =>
    field(2, field(1, name), field(2, JSON.stringify(type)), field(flag, 1)),
  );
  const external = field(3, field(1, "external"), field(2, field(2, ...attributes)));
  return Buffer.concat([field(1, field(2, EMPTY)), external]);
}

function failure(summary, detail) {
  return field(2, field(1, 1), field(2, summary), field(3, detail));
}

/** Like the real provider, this takes all of stdout as one JSON object of strings, or nothing. */
function parseResult(stdout) {
  const result = JSON.parse(stdout);
  if (typeof result !== "object" || result === null || Array.isArray(result)) {
    throw new Error("the result is not an object");
  }
  for (const [key, value] of Object.entries(result)) {
    if (typeof value !== "string") throw new Error(`the value of ${key} is not a string`);
  }
  return result;
}

function readDataSource(request) {
  const config = decode(readField(readField(request, 2), 1));
  const [command, ...args] = config.program.filter(Boolean);
  const query = Object.entries(config.query ?? {}).filter(([, value]) => value !== null);
  const run = spawnSync(command, args, {
    cwd: config.working_dir || undefined,
    input: JSON.stringify(Object.fromEntries(query)),
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (run.status !== 0) {
    const detail = `Program: ${command}\nError Message: ${run.stderr ?? run.error.message}`;
    return failure("External Program Execution Failed", detail);
  }
  try {
    const state = { ...config, id: "-", result: parseResult(run.stdout) };
    return field(1, field(2, JSON.stringify(state)));
  } catch (error) {
    return failure("Unexpected External Program Results", error.message);
  }
}

const METHODS = {
  "/tfplugin5.Provider/GetSchema": getSchema,
  "/tfplugin5.Provider/ReadDataSource": readDataSource,
  "/tfplugin5.Provider/PrepareProviderConfig": () => EMPTY,
  "/tfplugin5.Provider/ValidateDataSourceConfig": () => EMPTY,
  "/tfplugin5.Provider/Configure": () => EMPTY,
  "/tfplugin5.Provider/Stop": () => EMPTY,
  "/plugin.GRPCController/Shutdown": () => process.exit(0),
};

const server = createServer({ maxSessionMemory: 1024 });
server.on("stream", (stream, headers) => {
  const method = METHODS[headers[":path"]];
  const head = { ":status": 200, "content-type": "application/grpc" };
  stream.on("error", () => {}); // Terraform resets the streams that it no longer needs.
  if (!method) return stream.respond({ ...head, "grpc-status": "12" }, { endStream: true });

  const chunks = [];
  stream.on("data", (chunk) => chunks.push(chunk));
  stream.on("end", () => {
    const reply = method(Buffer.concat(chunks).subarray(5));
    const frame = Buffer.alloc(5);
    frame.writeUInt32BE(reply.length, 1);
    stream.respond(head, { waitForTrailers: true });
    stream.on("wantTrailers", () => stream.sendTrailers({ "grpc-status": "0" }));
    stream.end(Buffer.concat([frame, reply]));
  });
});
server.listen(0, "127.0.0.1", () =>
  console.log(`1|5|tcp|127.0.0.1:${server.address().port}|grpc|`),
);
