// Expressions read no files. A call that would is answered with the `load` that replaces it.

import { posix } from "node:path";
import { pathOf, references } from "../syntax/references.ts";
import { type Expression, type ExpressionOf, nodesIn } from "../syntax/tree.ts";

type Call = ExpressionOf<"call">;

const LOADABLE = /\.(?:ya?ml|json|[ct]sv|\{[\w,]+\})$/i;
const DECODERS = ["yamldecode", "jsondecode", "csvdecode"];
/** Stands for a part of a path that a local gives, since a path in `load` cannot read one. */
const FOLDER = "FOLDER";
const ANY_FILE =
  "Name a YAML, JSON or CSV file in the spec, as in load: { hosts: hosts.yaml }, and read it as hosts.";
const MANY_FILES =
  "Name the files by a pattern in the spec, as in load: { hosts: hosts/*.yaml }. Then hosts is a map of the decoded files, so loop over that.";

/** The way out for a call of `file`, `fileset`, `fileexists` or `templatefile` in `root`. */
export function loadFor(call: Call, root: Expression): string {
  const args = call.args.slice(0, call.name === "fileset" ? 2 : 1);
  const path = posix.join(...args.map(patternOf));
  const fromSpec = path.includes(FOLDER)
    ? `Replace ${FOLDER} with that part of the path. It is relative to the spec, and may use \${var.NAME}.`
    : "The path is relative to the spec.";
  const isGlob = call.name === "fileset" || path.includes("*");
  const name = nameFor(path, isGlob);
  const file = /^[\w./][\w./*-]*$/.test(path) ? path : JSON.stringify(path);
  const load = `Write load: { ${name}: ${file} } in the spec`;

  if (!LOADABLE.test(path)) {
    if (call.name !== "templatefile")
      return path.includes("*") ? MANY_FILES : `${ANY_FILE} Pass any other text in vars.`;
    return `Put the template's text in the spec's data or in vars, and call templatestring(text, { ... }). ${ANY_FILE}`;
  }
  if (isGlob) {
    return `${load}. Then ${name} is a map of the decoded files, keyed without their extension, so loop over that. ${fromSpec}`;
  }
  if (call.name === "fileexists") {
    return `Write load: { ${name}: { file: ${file}, optional: true } } in a format 2 spec, and test ${name} != null. ${fromSpec}`;
  }
  const decoder = nodesIn(root).find(
    (node): node is Call =>
      node.kind === "call" && DECODERS.includes(node.name) && node.args[0] === call,
  );
  const use = decoder
    ? `and ${name} in place of ${decoder.name}(${call.name}(...))`
    : `and read its decoded content as ${name}`;
  const fill =
    call.name === "templatefile"
      ? " Fill in each string of it with templatestring(text, { ... })."
      : "";
  return `${load}, ${use}.${fill} ${fromSpec}`;
}

/** Whether this call reads the files of a `fileset` in `root`, whose `load` replaces both. */
export function readsFileset(call: Call, root: Expression): boolean {
  const [path] = call.args;
  if (call.name !== "file" || !path || !patternOf(path).includes("*")) return false;
  return nodesIn(root).some((node) => node.kind === "call" && node.name === "fileset");
}

/** A path as `load` takes it. What only the data can tell becomes a wildcard. */
function patternOf(node: Expression): string {
  if (node.kind === "literal") return String(node.value);
  if (node.kind === "template") return node.parts.map(patternOf).join("");
  const [root, name, ...rest] = pathOf(node) ?? [];
  if (root === "path") return ".";
  if (root === "var" && name !== undefined && rest.length === 0) return `\${var.${name}}`;
  const isFixed = references(node).every((use) => ["local", "var", "path"].includes(use.name));
  return isFixed ? FOLDER : "*";
}

/** A file is named after its stem, and a pattern after the last folder before its wildcards. */
function nameFor(path: string, isGlob: boolean): string {
  const names = path.replace(LOADABLE, "").split("/");
  const open = names.findIndex((name) => /[*?[{]/.test(name));
  const name = names.at(open < 0 ? -1 : Math.max(open - 1, 0))?.replace(/\W+/g, "_") ?? "";
  const isFit = /^[a-z]/i.test(name) && !RESERVED.includes(name) && !name.includes(FOLDER);
  return isFit ? name : isGlob ? "files" : "content";
}

/** Names that `load` cannot define, or that an expression cannot read. */
const RESERVED = ["var", "local", "table", "device", "port", "vlan", "true", "false", "null"];
