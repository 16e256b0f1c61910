import { Fault } from "../../core/diagnostics/fault.ts";
import { locate, type Report } from "../../core/diagnostics/report.ts";
import { quote, suggest } from "../../core/diagnostics/suggest.ts";
import { LIMITS } from "../../core/limits.ts";
import {
  type Entries,
  type Entry,
  entriesIn,
  given,
  hasFault,
  isNull,
  type Node,
  oneOrMany,
  scalarIn,
  stringIn,
} from "../../core/node.ts";
import { type Span, textOf } from "../../core/source.ts";
import { parseExpression, parseLoop, parseTemplate } from "../../expression/syntax/parse.ts";
import type { Expression } from "../../expression/syntax/tree.ts";
import type { Code, Definition, Duplicates, Let, Loop, Recipe, Template } from "./recipe.ts";

/** Parses every expression under `tables`, once. A table set to null does not exist. */
export function parseTables(tables: Entries, report: Report): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const [name, at] of tables) {
    if (isNull(at.value)) continue;
    const before = report.errors;
    const nodes = oneOrMany(at.value).filter((node) => node.kind !== "fault");
    const recipes = nodes.map((node) => parseRecipe(node, at.value === node ? at : node, report));
    if (report.errors === before && !hasFault(at.value)) checkShards(recipes, report);
    const duplicates = duplicatesOf(nodes, report);
    definitions.set(name, {
      at,
      recipes,
      duplicates,
      broken: report.errors > before || hasFault(at.value),
    });
  }
  return definitions;
}

function parseRecipe(node: Node, at: Span, report: Report): Recipe {
  const field = (name: string): Node | undefined => given(entriesIn(node), name)?.value;
  const code = (name: string, parse: (text: string) => Expression): Code | undefined => {
    const value = field(name);
    return value?.kind === "scalar"
      ? parseCode(String(value.value), value, parse, report)
      : undefined;
  };
  const template = (value: Node | undefined): Template | undefined =>
    value && parseValue(value, report);

  const each = oneOrMany(field("each"));
  if (each.length === 0 && !hasFault(node)) {
    const hint =
      "Say what to loop over, as in each: host in hosts. For one row, write each: _ in [0].";
    report.add({ code: "missing-field", at, message: 'a recipe must have the field "each"', hint });
  }
  const tooMany = each[LIMITS.depth];
  if (tooMany) {
    const message = `a recipe has more than ${LIMITS.depth} loops`;
    report.add({ code: "limit-depth", at: tooMany, message, hint: "Use fewer loops." });
  }
  const loops = parseLoops(each.slice(0, LIMITS.depth), report);
  const lets = new Map<string, Let>();
  for (const [name, entry] of entriesIn(field("let")))
    lets.set(name, { at: entry, template: parseValue(entry.value, report) });

  const hidesNames = [...entriesIn(node)].some(
    ([name, { value }]) =>
      value.kind === "fault" && (name === "let" || suggest(name, ["let", "each"])),
  );
  return {
    at,
    loops,
    lets,
    where: code("where", parseCondition),
    key: code("key", parseTemplate),
    separator: stringIn(field("separator")) ?? "/",
    value: template(field("value")),
    defaults: template(field("defaults")),
    set: template(field("set")),
    shard: code("shard", parseTemplate),
    hasAllNames: each.length > 0 && loops.length === each.length && !hidesNames,
  };
}

/** `where` is a bare expression, but `${...}` around it is a habit that does no harm. */
function parseCondition(text: string): Expression {
  return text.startsWith("${") ? parseTemplate(text.trimEnd()) : parseExpression(text);
}

/** Stops at a loop that YAML has cut at a comma, as in `[k, v in map]`: the rest are its pieces. */
function parseLoops(nodes: readonly Node[], report: Report): Loop[] {
  const loops: Loop[] = [];
  for (const at of nodes) {
    const text = stringIn(at);
    if (text === undefined) continue;
    try {
      const { collection: expression, ...names } = parseLoop(text);
      loops.push({ ...names, collection: { kind: "code", expression, text, at } });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const finding = locate(error, at, text);
      const isCut =
        textOf(at) === text && at.source.text[at.end] === "," && /^[\w-]+$|\([^)]*$/.test(text);
      const hint =
        'In [...] a comma ends the item. Put the loop in quotes, as in ["k, v in map"], or on a line of its own after "- ".';
      if (isCut) {
        report.add({ ...finding, hint });
        break;
      }
      const isFor = /^for\s/.test(text);
      report.add(isFor ? { ...finding, hint: "Leave out for: write item in list." } : finding);
    }
  }
  return loops;
}

function parseValue(node: Node, report: Report): Template {
  if (node.kind === "list")
    return { kind: "list", items: node.items.map((item) => parseValue(item, report)) };
  if (node.kind === "map") {
    const entries = [...node.entries].flatMap(([name, entry]): [Code, Template][] => {
      const key = parseCode(name, entry, parseTemplate, report);
      const value = parseValue(entry.value, report);
      return key ? [[key, value]] : [];
    });
    return { kind: "map", entries };
  }
  const value = scalarIn(node) ?? null;
  return (
    (typeof value === "string" && parseCode(value, node, parseTemplate, report)) || {
      kind: "constant",
      value,
    }
  );
}

function parseCode(
  text: string,
  at: Span,
  parse: (text: string) => Expression,
  report: Report,
): Code | undefined {
  const expression = report.attempt(at, text, () => parse(text));
  return expression && { kind: "code", expression, text, at };
}

function checkShards(recipes: readonly Recipe[], report: Report): void {
  const shard = recipes.find((recipe) => recipe.shard)?.shard;
  for (const { at } of shard ? recipes.filter((recipe) => !recipe.shard) : []) {
    report.add({
      code: "missing-field",
      at,
      message: 'this recipe must have the field "shard", since another of its table does',
      hint: "Give every recipe of a table a shard, or none of them.",
    });
  }
}

/** `duplicates` holds for the whole table, so the recipes that set it must agree. */
function duplicatesOf(nodes: readonly Node[], report: Report): Duplicates {
  const [first, ...rest] = nodes
    .flatMap((node) => given(entriesIn(node), "duplicates") ?? [])
    .filter(({ value }) => !hasFault(value));
  const modeOf = (entry: Entry | undefined): Duplicates =>
    (stringIn(entry?.value) ?? "error") as Duplicates;
  const other = rest.find((entry) => modeOf(entry) !== modeOf(first));
  if (first && other) {
    report.add({
      code: "invalid-value",
      at: other.value,
      message: `duplicates is both ${quote(modeOf(first))} and ${quote(modeOf(other))} in one table`,
      hint: "It holds for all the recipes of a table, so give it once.",
      related: [{ at: first.value, message: "the other value" }],
    });
  }
  return modeOf(first);
}
