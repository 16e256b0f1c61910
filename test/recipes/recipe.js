// One recipe at a time, as the table `t`.
import assert from "node:assert/strict";
import { textOf } from "../../src/core/source.ts";
import { SPEC_KEYS } from "../../src/spec/keys.ts";
import { run, tablesOf } from "../support/engine.js";

/** A spec of format 2, in which each key that a spec does not have goes under `data`. */
export function specOf(keys) {
  const spec = { "tf-unfold": 2, data: {} };
  for (const [name, value] of Object.entries(keys))
    (SPEC_KEYS.includes(name) ? spec : spec.data)[name] = value;
  return spec;
}

/** The one diagnostic of a spec. `marked` is the text that it points at. */
export async function diagnosticOf(spec, options) {
  const { result, diagnostics } = await run(spec, options);
  assert.equal(diagnostics.length, 1, diagnostics.map(({ message }) => message).join("\n"));
  const [found] = diagnostics;
  assert.equal(result === undefined, found.severity === "error");
  const related = found.related?.map(({ at }) => textOf(at));
  return { ...found, marked: textOf(found.at), alsoMarked: related ?? [] };
}

/** `toSpec` makes a spec of the recipe and its data. */
export function recipesIn(toSpec) {
  const only =
    (severity) =>
    async (recipe, data = {}, options = {}) => {
      const found = await diagnosticOf(toSpec({ ...data, tables: { t: recipe } }), options);
      assert.equal(found.severity, severity, found.message);
      return found;
    };
  return {
    rowsOf: async (recipe, data = {}, options = {}) =>
      (await tablesOf(toSpec({ ...data, tables: { t: recipe } }), options)).t,
    errorOf: only("error"),
    warningOf: only("warning"),
  };
}

export const { rowsOf, errorOf, warningOf } = recipesIn(specOf);
