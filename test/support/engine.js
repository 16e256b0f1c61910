// The pipeline in this process, for tests that run it too often to start the bundle each time.

import assert from "node:assert/strict";
import { posix } from "node:path";
import { Fault } from "../../src/core/diagnostics/fault.ts";
import { positionAt, textOf, wholeFile } from "../../src/core/source.ts";
import { unfold } from "../../src/engine/unfold.ts";
import { formatText } from "../../src/report/diagnostics/text.ts";
import { writeExpanded } from "../../src/report/expanded.ts";

function inMemory(files) {
  const below = (folder) => {
    const prefix = posix.normalize(`${folder}/`).replace(/^\.\//, "");
    return Object.keys(files).flatMap((path) =>
      path.startsWith(prefix) ? path.slice(prefix.length).split("/")[0] : [],
    );
  };
  return {
    read(path) {
      if (Object.hasOwn(files, path)) return Buffer.from(files[path]);
      throw new Fault("unreadable-file", `cannot read ${path}`, "Check the path.");
    },
    list: (folder) => [...new Set(below(folder))],
    kind: (path) =>
      Object.hasOwn(files, path) ? "file" : below(path).length > 0 ? "folder" : undefined,
    identity: (path) => posix.resolve("/", path),
  };
}

/** Runs `spec`: YAML text, bytes, or an object to pass as JSON. `files` are those beside it. */
export async function run(spec, { name: given, files = {}, vars, tables, ...request } = {}) {
  const isText = typeof spec === "string" || spec instanceof Uint8Array;
  const name = given ?? (isText ? "spec.yaml" : "spec.json");
  const at = wholeFile("<test>");
  return unfold(
    {
      inputs: [{ path: name, namedAt: at }],
      vars: vars && [{ name: "<vars>", text: JSON.stringify(vars), format: "json", inline: true }],
      tables: tables?.map((table) => ({ name: table, at })),
      ...request,
    },
    inMemory({ ...files, [name]: isText ? spec : JSON.stringify(spec) }),
  );
}

/** The text that `expand` writes for `tables`. */
export function expandedTables(tables) {
  const pieces = [];
  writeExpanded(tables, (piece) => pieces.push(piece));
  return pieces.join("");
}

/** Table -> key -> row, as `expand` writes it. Fails if the spec has an error. */
export async function tablesOf(spec, options) {
  const { result, diagnostics } = await run(spec, options);
  assert.ok(result, formatText(diagnostics, false));
  return JSON.parse(expandedTables(result.tables));
}

/** Each diagnostic as `code file:line marked text`. */
export async function faultsOf(spec, options) {
  const { diagnostics } = await run(spec, options);
  return diagnostics.map(({ code, at }) =>
    `${code} ${at.source.name}:${positionAt(at.source, at.start).line} ${textOf(at)}`.trim(),
  );
}
