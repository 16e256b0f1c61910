import { entriesIn, hasFault, type MapNode, mapNode, type Node, stringIn } from "../model/node.ts";
import { type Reader, readNamed, resolvePath } from "../read/reader.ts";
import type { Subject } from "./rule.ts";
import { compileSchema } from "./schema/compile.ts";
import { toPlain } from "./schema/plain.ts";
import { violationsOf } from "./schema/violations.ts";
import { CONTROL_KEYS } from "./spec-keys.ts";

/** Checks the merged spec against the value of its `schema` key. */
export async function checkUserSchema(
  given: Node,
  merged: MapNode,
  { isBlamed }: Subject,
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
    new Map([...merged.entries].filter(([key]) => !CONTROL_KEYS.includes(key) || named.has(key))),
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
