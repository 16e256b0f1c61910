import { textOf } from "../../src/core/source.ts";
import { run } from "../support/engine.js";

/** Loads `yaml`. Gives its value as JSON, and each diagnostic as `severity code marked text`. */
export async function load(yaml, format = 2, ignore = undefined) {
  const spec = {
    "tf-unfold": format === 2 ? 2 : undefined,
    load: { file: "a.yaml" },
    lint: ignore && { ignore: [{ code: ignore, at: format === 2 ? "data.file" : "file" }] },
    tables: { t: { each: "_ in [0]", value: "${file}" } },
  };
  const { result, diagnostics } = await run(spec, { files: { "a.yaml": yaml } });
  return {
    json: result?.tables[0].rows[0].json,
    said: diagnostics.map(({ severity, code, at }) => `${severity} ${code} ${textOf(at)}`),
    hint: diagnostics[0]?.hint,
  };
}
