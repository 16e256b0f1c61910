import {
  entriesIn,
  hasFault,
  type MapNode,
  mapNode,
  type Node,
  stringIn,
} from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { type Reader, readNamed, resolvePath } from "../reader.ts";
import { compileSchema } from "./compile.ts";
import { toPlain } from "./plain.ts";
import { violationsOf } from "./violations.ts";

/** Checks the merged spec against the value of its `schema` key, which need not allow for `hidden`. */
export async function checkUserSchema(
  given: Node,
  merged: MapNode,
  hidden: readonly string[],
  isBlamed: (at: Span) => boolean,
  reader: Reader,
): Promise<void> {
  const { report } = reader;
  const path = stringIn(given);
  const schema = path
    ? await readNamed(reader, resolvePath(given.source, path), given, ["schema"])
    : given;
  const validate = schema && !hasFault(schema) && (await compileSchema(schema, reader));
  if (!validate) return;

  // With additionalProperties: false, a schema would otherwise have to allow for its own key.
  const named = entriesIn(entriesIn(schema).get("properties")?.value);
  const data = mapNode(
    merged,
    new Map([...merged.entries].filter(([key]) => !hidden.includes(key) || named.has(key))),
  );
  try {
    if (validate(toPlain(data))) return;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const hint = "Look for a $ref that leads back to itself without going deeper into the data.";
    report.add({
      code: "invalid-schema",
      at: given,
      message: "the schema refers to itself without end",
      hint,
    });
    return;
  }
  for (const { at, message, hint } of violationsOf(validate.errors ?? [], data, "the spec")) {
    if (!isBlamed(at)) report.add({ code: "schema-violation", at, message, hint });
  }
}
