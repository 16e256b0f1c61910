// Compiles the user's own schema. This is the only way to ajv's compiler, which is slow to load.
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Ajv, type AnySchemaObject, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { quote } from "../../core/diagnostics/suggest.ts";
import { entriesIn, given, hasFault, type Node, stringIn } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { type Reader, readNamed } from "../reader.ts";
import { misspeltKeywords } from "./keywords.ts";
import { toPlain } from "./plain.ts";
import { violationsOf } from "./violations.ts";

const DRAFTS: readonly [RegExp, typeof Ajv][] = [
  [/json-schema\.org\/draft-0[67]\//, Ajv],
  [/json-schema\.org\/draft\/2019-09\//, Ajv2019],
  [/json-schema\.org\/draft\/2020-12\//, Ajv2020],
];

/** Thrown through ajv once the fault has been reported. */
const REPORTED = new Error("reported");

/** Unicode mode refuses harmless escapes such as `\-`, which many schemas have. */
function regExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  strict: false,
  logger: false,
  ownProperties: true,
  validateSchema: false,
  formats: fullFormats,
  code: { regExp: Object.assign(regExp, { code: "regExp" }) },
};

/** Gives undefined if the schema is broken, which has then been reported. */
export async function compileSchema(
  root: Node,
  fragment: string,
  reader: Reader,
): Promise<ValidateFunction | undefined> {
  const { files, report } = reader;
  const broken = (at: Span, message: string, hint: string): Error => {
    report.add({ code: "invalid-schema", at, message, hint });
    return REPORTED;
  };
  const home = files.identity(root.source.name);

  const prepare = (ajv: Ajv, node: Node | undefined): AnySchemaObject => {
    if (!node || hasFault(node)) throw REPORTED;
    const plain = toPlain(node);
    if (typeof plain === "boolean") return { allOf: [plain] };
    if (node.kind !== "map")
      throw broken(node, "a schema must be a map", "Start with type: object.");
    const { $schema, $async, ...schema } = plain as AnySchemaObject;
    for (const finding of misspeltKeywords(node)) report.warn(finding);
    if (ajv.validateSchema(schema)) return schema;
    for (const { at, message, hint } of violationsOf(ajv.errors ?? [], node, "the schema")) {
      broken(
        at,
        `in the schema, ${message}`,
        `${hint.startsWith("Did you") ? hint : "Correct it."} Until then the data is not checked against the schema.`,
      );
    }
    throw REPORTED;
  };

  try {
    const draft = given(entriesIn(root), "$schema")?.value;
    const Draft = draft
      ? DRAFTS.find(([uri]) => uri.test(stringIn(draft) ?? ""))?.[1]
      : guessDraft(root);
    if (!Draft)
      throw broken(
        draft ?? root,
        "this draft of JSON Schema is not supported",
        "Use draft-07, 2019-09 or 2020-12.",
      );
    const ajv: Ajv = new Draft({
      ...OPTIONS,
      async loadSchema(uri) {
        const at =
          findText(root, (text) => uri.endsWith(text.replace(/#.*|^(\.+\/)+/g, "") || "#")) ?? root;
        if (!uri.startsWith("file:///")) {
          const hint =
            "Nothing is fetched from a network. Save that schema beside this one, and refer to it by a relative path.";
          throw broken(at, `the schema refers to ${quote(uri)}`, hint);
        }
        const path = join(dirname(root.source.name), relative(dirname(home), fileURLToPath(uri)));
        return prepare(ajv, await readNamed(reader, path, at, ["schema"]));
      },
    });
    const schema = prepare(ajv, root);
    const whole = { $id: pathToFileURL(home).href, ...schema };
    if (fragment === "") return await ajv.compileAsync(whole);
    return await ajv.addSchema(whole, "root").compileAsync({ $ref: `root${fragment}` });
  } catch (error) {
    if (error === REPORTED) return undefined;
    const reason =
      error instanceof Error ? error.message.replace(/file:\/\/[^#\s]*/g, "") : String(error);
    const at = findText(root, (text) => /[#([{*+?]/.test(text) && reason.includes(text)) ?? root;
    const message = /resolve|cannot be resolved/.test(reason)
      ? "a $ref of the schema leads nowhere"
      : `the schema cannot be used: ${reason}`;
    broken(at, message, "Check its references and patterns.");
    return undefined;
  }
}

/** A schema that names no draft is read as the newest one that it is valid in. */
function guessDraft(root: Node): typeof Ajv {
  const schema = root.kind === "map" ? (toPlain(root) as AnySchemaObject) : {};
  const fits = (Draft: typeof Ajv): boolean => new Draft(OPTIONS).validateSchema(schema) === true;
  return fits(Ajv2020) || !fits(Ajv) ? Ajv2020 : Ajv;
}

/** ajv's own errors have no place, so the `$ref` or `pattern` that they mention is looked for. */
function findText(node: Node, isIt: (text: string) => boolean): Node | undefined {
  const children =
    node.kind === "list"
      ? node.items.map((item) => ["", item] as const)
      : [...entriesIn(node)].map(([key, { value }]) => [key, value] as const);
  for (const [key, child] of children) {
    const text = key === "$ref" || key === "pattern" ? stringIn(child) : undefined;
    const found = text !== undefined && isIt(text) ? child : findText(child, isIt);
    if (found) return found;
  }
  return undefined;
}
