import type { Report } from "../../core/diagnostics/report.ts";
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
import { compileSchema, endlessSchema } from "./compile.ts";
import { toPlain } from "./plain.ts";
import { violationsOf } from "./violations.ts";

/** A JSON Schema of the user's own, compiled. */
export interface Schema {
  /** Reports what is wrong with `data`, which messages call `name`, except where it `isBlamed`. */
  check(data: Node, name: string, report: Report, isBlamed?: (at: Span) => boolean): void;
}

/** The schema `root`, or its part at `fragment`. Undefined if it is broken. */
export async function userSchema(
  root: Node,
  namedAt: Span,
  reader: Reader,
  fragment = "",
): Promise<Schema | undefined> {
  const validate = !hasFault(root) && (await compileSchema(root, fragment, namedAt, reader));
  if (!validate) return undefined;
  return {
    check(data, name, report, isBlamed) {
      try {
        if (validate(toPlain(data))) return;
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        report.add(endlessSchema(namedAt));
        return;
      }
      for (const { at, message, hint } of violationsOf(validate.errors ?? [], data, name))
        if (!isBlamed?.(at)) report.add({ code: "schema-violation", at, message, hint });
    },
  };
}

/** Checks the merged spec against the value of its `schema` key, which need not allow for `hidden`. */
export async function checkUserSchema(
  given: Node,
  merged: MapNode,
  hidden: readonly string[],
  isBlamed: (at: Span) => boolean,
  reader: Reader,
): Promise<void> {
  const path = stringIn(given);
  const root = path
    ? await readNamed(reader, resolvePath(given.source, path), given, ["schema"])
    : given;
  const schema = root && (await userSchema(root, given, reader));
  // With additionalProperties: false, a schema would otherwise have to allow for its own key.
  const named = entriesIn(entriesIn(root).get("properties")?.value);
  const seen = [...merged.entries].filter(([key]) => !hidden.includes(key) || named.has(key));
  schema?.check(mapNode(merged, new Map(seen)), "the spec", reader.report, isBlamed);
}
