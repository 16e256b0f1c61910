// Puts the core and the parts together as one script.
import type { Part } from "./split.ts";

/**
 * Node parses all the code of a script before it runs any, and for ours that takes longer than
 * Node's own start. It passes over comments ten times as fast, so the parts wait in comments.
 */
export function scriptOf(core: Part, parts: readonly Part[]): string {
  const script = `#!/usr/bin/env node
// tf-unfold (MIT). Generated from src/. Bundled packages: see THIRD-PARTY-LICENSES.txt.
// To start fast, code that few runs need stands in comments at the end, and is compiled on demand.
"use strict";
const modules = new Map([[${JSON.stringify(core.name)}, module]]);
function load(name) {
  if (!name.startsWith("./")) return require(name);
  if (!modules.has(name)) {
    const label = \`// \${name} \`;
    const line = String(parts).split("\\n").find((line) => line.startsWith(label));
    const code = '"use strict";' + JSON.parse(line.slice(label.length));
    modules.set(name, { exports: {} });
    require("node:vm").compileFunction(code, ["module", "require"])(modules.get(name), load);
  }
  return modules.get(name).exports;
}
(function (require) {
${core.code}})(load);
function parts() {
${parts.map(({ name, code }) => `// ${name} ${JSON.stringify(code)}\n`).join("")}}
`;
  // One character outside ASCII would make Node decode the whole file, to twice its size.
  return script.replace(
    /[^\0-\x7f]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
