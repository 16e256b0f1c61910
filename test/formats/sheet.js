import { positionAt } from "../../src/core/source.ts";
import { expandedTables, run } from "../support/engine.js";

/**
 * Loads `content` as `a.csv`, with a recipe that reads the column `names` if one is given. Gives the
 * rows, and each diagnostic as `severity code line`.
 */
export async function loadSheet(content, { format = 2, names, options, ignore } = {}) {
  const where = names && `lookup(row, ${JSON.stringify(names)}, "") != null`;
  const spec = {
    "tf-unfold": format === 2 ? 2 : undefined,
    load: { sheet: { file: "a.csv", ...options } },
    lint: ignore && { ignore: [{ code: ignore }] },
    tables: { t: { each: "i, row in sheet", where, key: "${i}" } },
  };
  const { result, diagnostics } = await run(spec, { files: { "a.csv": content } });
  return {
    rows: result && Object.values(JSON.parse(expandedTables(result.tables)).t),
    said: diagnostics.map(
      ({ severity, code, at }) => `${severity} ${code} ${positionAt(at.source, at.start).line}`,
    ),
    text: diagnostics.map(({ message, hint }) => `${message}. ${hint}`).join("\n"),
  };
}
