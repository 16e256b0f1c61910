import type { Report } from "../../core/diagnostics/report.ts";
import {
  type Entry,
  entriesIn,
  given,
  hasFault,
  type Node,
  oneOrMany,
  stringIn,
} from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import { codesIn, type Duplicates, type Recipe, type TableDefinition } from "./definitions.ts";
import { type ParseOptions, parseText, parseValue } from "./parse-code.ts";
import { parseLoops } from "./parse-loops.ts";

/** Parses the recipe, or the list of recipes, under one name. */
export function parseTable(name: string, at: Entry, options: ParseOptions): TableDefinition {
  const report = options.report.forStage();
  const nodes = oneOrMany(at.value).filter((node) => node.kind !== "fault");
  const parts = nodes.map((node) =>
    parseRecipe(node, at.value === node ? at : node, { ...options, report }),
  );
  if (!report.failed && !hasFault(at.value)) checkShards(parts, report);
  const duplicates = duplicatesOf(nodes, report);
  return { name, at, parts, duplicates, isSound: !report.failed && !hasFault(at.value) };
}

function parseRecipe(node: Node, at: Span, options: ParseOptions): Recipe {
  const field = (name: string): Node | undefined => given(entriesIn(node), name)?.value;
  if (!field("each") && !hasFault(node)) {
    options.report.add({
      code: "missing-field",
      at,
      message: 'a recipe must have the field "each"',
      hint: "Say what to loop over, as in each: host in hosts. For one row, write each: _ in [0].",
    });
  }
  const loops = parseLoops(entriesIn(node), options);
  const [key, shard] = ["key", "shard"].map((name) => parseText(field(name), options));
  const [value, defaults, set] = ["value", "defaults", "set"]
    .map(field)
    .map((written) => written && parseValue(written, options));
  return {
    ...loops,
    at,
    body: [key, value, defaults, set, shard].flatMap(codesIn),
    hasAllNames: loops.hasAllNames && loops.loops.length > 0,
    key,
    separator: stringIn(field("separator")) ?? "/",
    value,
    defaults,
    set,
    shard,
  };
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
