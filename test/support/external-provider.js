// A stand-in for hashicorp/external, so that real Terraform runs the real bundle with no provider
// registry.
import { spawnSync } from "node:child_process";
import { decode } from "@msgpack/msgpack";
import {
  COMPUTED,
  EMPTY,
  errorDiagnostic,
  namedSchema,
  OPTIONAL,
  REQUIRED,
  serve,
} from "./plugin-server.js";
import { field, readField } from "./protobuf.js";

const ATTRIBUTES = [
  ["program", ["list", "string"], REQUIRED],
  ["working_dir", "string", OPTIONAL],
  ["query", ["map", "string"], OPTIONAL],
  ["result", ["map", "string"], COMPUTED],
  ["id", "string", COMPUTED],
];

function getSchema() {
  const external = field(3, namedSchema("external", ATTRIBUTES));
  return Buffer.concat([field(1, field(2, EMPTY)), external]);
}

function failure(summary, detail) {
  return field(2, errorDiagnostic(summary, detail));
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

serve({
  GetSchema: getSchema,
  ReadDataSource: readDataSource,
  ValidateDataSourceConfig: () => EMPTY,
});
