// One recipe at a time, as the table `t`.
import assert from "node:assert/strict";
import { textOf } from "../../src/core/source.ts";
import { run, tablesOf } from "../support/engine.js";

export async function rowsOf(recipe, data = {}, options = {}) {
  return (await tablesOf({ ...data, tables: { t: recipe } }, options)).t;
}

/** The one error of a recipe, which must give no tables. `marked` is the text that it points at. */
export async function errorOf(recipe, data = {}, options = {}) {
  const { result, diagnostics } = await run({ ...data, tables: { t: recipe } }, options);
  assert.equal(result, undefined);
  assert.equal(diagnostics.length, 1, diagnostics.map(({ message }) => message).join("\n"));
  const [error] = diagnostics;
  return { ...error, marked: textOf(error.at) };
}
