// Three packages do work as they load that no run needs. It would double the time of a small run.
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

/** A top-level declaration, up to the semicolon that ends a line before the next statement. */
const DECLARATION = /^((?:export const|var) [\w$]+ = )([\s\S]+?);$(?=\n[^\s\])}]|\n?(?![\s\S]))/gm;

/** esbuild keeps a constant that a call makes, used or not, unless the call is marked as pure. */
function dropUnusedConstants(code: string): string {
  return code.replace(DECLARATION, "$1/* @__PURE__ */ (() => ($2))();");
}

const EDITS: readonly [RegExp, (code: string) => string][] = [
  // Its schemas and its writer, where only the parser is used.
  [/js-yaml\.mjs$/, dropUnusedConstants],
  // Its formatter's 1,200 strings of indentation.
  [/jsonc-parser.*string-intern\.js$/, dropUnusedConstants],
  // Its default stream, process.stdin, which loads all of Node's streams. We pass our own.
  [/get-stdin.index\.js$/, (code) => code.replace("globalThis.process ?? ", "")],
];

export const trim: Plugin = {
  name: "trim",
  setup(build) {
    for (const [filter, edit] of EDITS) {
      build.onLoad({ filter }, ({ path }) => {
        const code = readFileSync(path, "utf8");
        const contents = edit(code);
        if (contents === code) throw new Error(`${path} has changed: review its edit`);
        return { contents };
      });
    }
  },
};
