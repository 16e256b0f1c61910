// What can be known to be wrong with a recipe before it runs, and so even if it has no rows.

import { groupBy } from "../../core/collections.ts";
import { locate, type Report } from "../../core/diagnostics/report.ts";
import { spanWithin } from "../../core/diagnostics/span-within.ts";
import { didYouMean, nearMiss, quote } from "../../core/diagnostics/suggest.ts";
import type { Span } from "../../core/source.ts";
import { checkCalls } from "../../expression/evaluate/check-calls.ts";
import type { Context } from "../../expression/evaluate/evaluate.ts";
import { allCodeOf, type Code, codesIn, type Recipe } from "../parse/recipe.ts";
import { checkCycles, type Edge } from "./cycles.ts";
import { depthOf, loopOf, loopsUsedByLet, outerUses, type Use, usesIn } from "./uses.ts";

/** The names that exist outside a recipe. */
interface Known {
  readonly data: readonly string[];
  readonly vars: readonly string[];
  readonly tables: readonly string[];
  readonly functions: Context["functions"];
}

export function placeOfUse({ code, range }: Use): Span {
  return spanWithin(code.at, code.text, range);
}

export function checkNames(recipe: Recipe, known: Known, report: Report): void {
  for (const { expression, at, text } of allCodeOf(recipe)) {
    for (const fault of checkCalls(expression, known.functions))
      report.add(locate(fault, at, text));
  }
  checkOwnNames(recipe, report);
  if (!recipe.hasAllNames) return;
  for (const use of outerUses(recipe)) {
    if (use.name === "var") checkVariable(use, known, report);
    else if (use.name === "table") checkTable(use, known, report);
    else if (!known.data.includes(use.name)) reportUnknown(use, recipe, known, report);
  }
  checkLets(recipe, report);
  for (const code of [recipe.key, recipe.shard]) if (code) checkKeyText(code, recipe, report);
}

/** Two slips that give a key all the same, and so would end up in the user's state. */
function checkKeyText({ text, at }: Code, { loops, lets }: Recipe, report: Report): void {
  const [, name = ""] = /^([\w-]+)(?:\.[\w.-]+|\[.*\])?$/.exec(text) ?? [];
  if (lets.has(name) || loopOf(loops, name, loops.length) >= 0) {
    report.add({
      code: "invalid-key",
      at,
      message: `${quote(text)} is plain text here, the same for every row`,
      hint: `For its value, write \${${text}}. For the text, write \${${JSON.stringify(text)}}.`,
    });
  } else if (text.endsWith("\n")) {
    const hint = "Start the block with >- or |-, or write it on one line.";
    report.add({ code: "invalid-key", at, message: "this ends in a line break", hint });
  }
}

function checkOwnNames({ loops, lets }: Recipe, report: Report): void {
  const taken = new Set(["var", "table"]);
  const defined = [
    ...loops.flatMap(({ keyName, valueName, collection }) =>
      [keyName, valueName].map((name) => [name, collection.at] as const),
    ),
    ...[...lets].map(([name, { at }]) => [name, at] as const),
  ];
  for (const [name, at] of defined) {
    if (name === undefined || name === "_") continue;
    const hint = "Give each loop variable and let a name of its own, other than var and table.";
    if (taken.has(name))
      report.add({
        code: "reserved-name",
        at,
        message: `the name ${quote(name)} is already in use`,
        hint,
      });
    taken.add(name);
  }
}

function checkVariable(use: Use, { vars }: Known, report: Report): void {
  const { attribute: name, guarded } = use;
  if (name === undefined || vars.includes(name)) return;
  const meant = nearMiss(name, vars);
  if (guarded && !meant) return;
  report.add({
    code: "unknown-variable",
    at: placeOfUse(use),
    message: `the variable ${quote(name)} has no value`,
    hint: meant
      ? `Did you mean ${quote(meant)}? If not, declare it under vars.`
      : "Give it a default under vars, or pass it: vars in Terraform, --var on the command line.",
  });
}

function checkTable(use: Use, { tables }: Known, report: Report): void {
  const { attribute: name } = use;
  if (name === undefined) {
    const hint = "Write table.NAME, so that the order of the tables is known before they run.";
    report.add({
      code: "unsupported-syntax",
      at: placeOfUse(use),
      message: "table must be followed by a table's name",
      hint,
    });
  } else if (!tables.includes(name)) {
    report.add({
      code: "unknown-table",
      at: placeOfUse(use),
      message: `there is no table ${quote(name)}`,
      hint: didYouMean(name, tables),
    });
  }
}

function reportUnknown(use: Use, { loops, lets }: Recipe, known: Known, report: Report): void {
  const { name, code, range, depth } = use;
  const hint = (): string => {
    if (loopOf(loops, name, loops.length) >= 0)
      return "A later loop defines it. List the loops outermost first.";
    if (known.tables.includes(name)) return `Did you mean table.${name}?`;
    if (known.vars.includes(name)) return `Did you mean var.${name}?`;
    if (name === "vars" || name === "tables") return `Did you mean ${name.slice(0, -1)}?`;
    if (["local", "each", "count"].includes(name))
      return "Terraform's own names do not reach a recipe. Pass the value in vars or as data.";
    const own = loops
      .slice(0, depth)
      .flatMap(({ keyName, valueName }) => (keyName ? [keyName, valueName] : valueName));
    return didYouMean(name, [...own, ...lets.keys(), ...known.data]);
  };
  const at = spanWithin(code.at, code.text, { start: range.start, end: range.start + name.length });
  report.add({ code: "unknown-name", at, message: `${quote(name)} is not defined`, hint: hint() });
}

function checkLets(recipe: Recipe, report: Report): void {
  const { lets, loops } = recipe;
  const uses = usesIn(recipe).filter(
    ({ name, depth }) => lets.has(name) && loopOf(loops, name, depth) < 0,
  );
  const graph = new Map<string, Edge[]>();
  const usesByCode = groupBy(uses, ({ code }) => code);
  for (const [name, { template }] of lets) {
    const inside = codesIn(template).flatMap((code) => usesByCode.get(code) ?? []);
    graph.set(
      name,
      inside.map((use) => ({ to: use.name, at: placeOfUse(use) })),
    );
  }
  const cyclic = checkCycles(graph, "let names", report);
  for (const use of uses) {
    const named = lets.get(use.name);
    if (!named || cyclic.has(use.name) || depthOf(loopsUsedByLet(named, recipe)) <= use.depth)
      continue;
    const message = `${quote(use.name)} uses a loop that has not begun here`;
    report.add({
      code: "unknown-name",
      at: placeOfUse(use),
      message,
      hint: "List the loops outermost first.",
    });
  }
}
