// Compiles the user's own schema. This is the only way to ajv's compiler, which is slow to load.
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  Ajv,
  type AnySchemaObject,
  type ErrorObject,
  type Options,
  type ValidateFunction,
} from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { getOrMake } from "../../core/collections.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { entriesIn, given, hasFault, type Node, stringIn } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import { type Reader, readNamed } from "../reader.ts";
import { misspeltKeywords } from "./keywords.ts";
import { toPlain } from "./plain.ts";
import { correctUnevaluatedItems, rewriteForAjv } from "./rewrite.ts";
import { subschemas } from "./subschemas.ts";
import { unsupportedKeywords } from "./unsupported.ts";
import { violationsOf } from "./violations.ts";

const DRAFTS: readonly [RegExp, typeof Ajv][] = [
  [/json-schema\.org\/draft-0[67]\//, Ajv],
  [/json-schema\.org\/draft\/2019-09\//, Ajv2019],
  [/json-schema\.org\/draft\/2020-12\//, Ajv2020],
];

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
  code: { optimize: false, regExp: Object.assign(regExp, { code: "regExp" }) },
};

/** Compiling a draft's own schema takes longer than compiling most others, so each is kept. */
const metaValidators = new Map<typeof Ajv, Ajv>();

/** What makes `schema` invalid in a draft. */
function errorsIn(schema: AnySchemaObject, Draft: typeof Ajv): ErrorObject[] {
  const ajv = getOrMake(metaValidators, Draft, () => new Draft(OPTIONS));
  return ajv.validateSchema(schema) ? [] : (ajv.errors ?? []);
}

/** The schema `root`, or its part at `fragment`. Undefined if it is broken. */
export async function compileSchema(
  root: Node,
  fragment: string,
  namedAt: Span,
  parent: Reader,
): Promise<ValidateFunction | undefined> {
  const report = parent.report.forStage();
  const Draft = draftOf(root, report);
  if (!Draft) return undefined;
  const home = parent.files.identity(root.source.name);
  const roots = [root];

  const loadSchema = async (uri: string): Promise<AnySchemaObject> => {
    const isIt = (text: string): boolean => uri.endsWith(text.replace(/#.*|^(\.+\/)+/g, "") || "#");
    const at = findText(roots, isIt) ?? root;
    if (!uri.startsWith("file:///")) {
      const hint =
        "Nothing is fetched from a network. Save that schema beside this one, and refer to it by a relative path.";
      report.add(broken(at, `the schema refers to ${quote(uri)}`, hint));
      return {};
    }
    const path = join(dirname(root.source.name), relative(dirname(home), fileURLToPath(uri)));
    const other = await readNamed({ ...parent, report }, path, at, ["schema"]);
    if (other) roots.push(other);
    return (other && prepare(Draft, other, report)) ?? {};
  };
  const ajv: Ajv = new Draft({ ...OPTIONS, loadSchema });
  correctUnevaluatedItems(ajv);

  try {
    const schema = prepare(Draft, root, report);
    if (!schema) return undefined;
    const whole = { $id: pathToFileURL(home).href, ...schema };
    const part = { $ref: whole.$id.replace(/#?$/, () => fragment) };
    const validate = await (fragment === ""
      ? ajv.compileAsync(whole)
      : ajv.addSchema(whole).compileAsync(part));
    for (const finding of unsupportedKeywords(roots)) report.add(finding);
    return report.failed ? undefined : validate;
  } catch (error) {
    // A file that could not be used was passed as an empty schema, which is all that ajv misses.
    if (!report.failed) report.add(refusal(error, roots, fragment === "" ? root : namedAt));
    return undefined;
  }
}

function broken(at: Span, message: string, hint: string): Finding {
  return { code: "invalid-schema", at, message, hint };
}

/** One file of a schema as ajv takes it. Undefined if it is no valid schema. */
function prepare(Draft: typeof Ajv, node: Node, report: Report): AnySchemaObject | undefined {
  if (hasFault(node)) return undefined;
  const plain = toPlain(node);
  if (typeof plain === "boolean") return { allOf: [plain] };
  if (node.kind !== "map") {
    report.add(broken(node, "a schema must be a map", "Start with type: object."));
    return undefined;
  }
  const { $schema, $async, ...schema } = plain as AnySchemaObject;
  for (const finding of misspeltKeywords(node)) report.warn(finding);
  const errors = errorsIn(schema, Draft);
  if (errors.length === 0) return rewriteForAjv(schema, Draft === Ajv);
  for (const { at, message, hint } of violationsOf(errors, node, "the schema")) {
    const wayOut = `${hint.startsWith("Did you") ? hint : "Correct it."} Until then the data is not checked against the schema.`;
    report.add(broken(at, `in the schema, ${message}`, wayOut));
  }
  return undefined;
}

/** What ajv threw, in words and at a place. */
function refusal(error: unknown, roots: readonly Node[], otherwise: Span): Finding {
  if (error instanceof RangeError) return endlessSchema(otherwise);
  const reason =
    error instanceof Error ? error.message.replace(/file:\/\/[^#\s]*/g, "") : String(error);
  const at =
    findText(roots, (text) => /[#([{*+?]/.test(text) && reason.includes(text)) ?? otherwise;
  const message = /resolve/.test(reason)
    ? "a $ref of the schema leads nowhere"
    : `the schema cannot be used: ${reason}`;
  return broken(at, message, "Check its references and patterns.");
}

export function endlessSchema(at: Span): Finding {
  const hint = "Look for a $ref that leads back to itself without going deeper into the data.";
  return broken(at, "the schema refers to itself without end", hint);
}

function draftOf(root: Node, report: Report): typeof Ajv | undefined {
  const named = given(entriesIn(root), "$schema")?.value;
  if (!named) return guessDraft(root);
  const Draft = DRAFTS.find(([uri]) => uri.test(stringIn(named) ?? ""))?.[1];
  const hint = "Use draft-07, 2019-09 or 2020-12.";
  if (!Draft) report.add(broken(named, "this draft of JSON Schema is not supported", hint));
  return Draft;
}

/** A schema that names no draft is read as the newest one that it is valid in. */
function guessDraft(root: Node): typeof Ajv {
  const schema = root.kind === "map" ? (toPlain(root) as AnySchemaObject) : {};
  const fits = (Draft: typeof Ajv): boolean => errorsIn(schema, Draft).length === 0;
  return fits(Ajv2020) || !fits(Ajv) ? Ajv2020 : Ajv;
}

/** ajv's own errors have no place, so the `$ref` or `pattern` that they mention is looked for. */
function findText(roots: readonly Node[], isIt: (text: string) => boolean): Node | undefined {
  return roots
    .flatMap((root) => [...subschemas(root)])
    .flatMap((schema) =>
      ["$ref", "pattern"].flatMap((key) => entriesIn(schema).get(key)?.value ?? []),
    )
    .find((node) => stringIn(node) !== undefined && isIt(stringIn(node) ?? ""));
}
