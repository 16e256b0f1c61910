// What can be known to be wrong with a recipe before it runs, and so even if it has no rows.

import { groupBy } from "../../core/collections.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { locate, type Report } from "../../core/diagnostics/report.ts";
import { didYouMean, nearMiss } from "../../core/diagnostics/suggest.ts";
import { quote } from "../../core/wording.ts";
import { checkCalls } from "../../expression/evaluate/check-calls.ts";
import type { Context } from "../../expression/evaluate/evaluate.ts";
import { allCodeOf, type Comprehension, codesIn, placeIn } from "../parse/definitions.ts";
import { checkCycles, type Edge } from "./cycles.ts";
import {
  depthOf,
  loopOf,
  loopsUsedByLet,
  outerUses,
  placeOfUse,
  type Use,
  usesIn,
} from "./uses.ts";

/** The names that exist outside a recipe. */
export interface KnownNames {
  readonly data: readonly string[];
  readonly vars: readonly string[];
  readonly locals: readonly string[];
  readonly tables: readonly string[];
  readonly functions: Context["functions"];
}

export function checkNames(owner: Comprehension, known: KnownNames, report: Report): void {
  for (const { expression, at, text } of allCodeOf(owner)) {
    for (const fault of checkCalls(expression, known.functions))
      report.add(locate(fault, at, text));
  }
  checkOwnNames(owner, report);
  if (!owner.hasAllNames) return;
  for (const use of outerUses(owner)) {
    const finding = checkUse(use, owner, known);
    if (finding) report.add(finding);
  }
  checkLets(owner, report);
}

function checkOwnNames({ loops, lets }: Comprehension, report: Report): void {
  const taken = new Set(["var", "table"]);
  const defined = [
    ...loops.flatMap(({ keyName, valueName, collection }) =>
      [keyName, valueName].map((name) => [name, collection.at] as const),
    ),
    ...[...lets].map(([name, { at }]) => [name, at] as const),
  ];
  for (const [name, at] of defined) {
    if (name === undefined || name === "_") continue;
    const message = `the name ${quote(name)} is already in use`;
    const hint = "Give each loop variable and let a name of its own, other than var and table.";
    if (taken.has(name)) report.add({ code: "reserved-name", at, message, hint });
    taken.add(name);
  }
}

function checkUse(use: Use, owner: Comprehension, known: KnownNames): Finding | undefined {
  const { name, code, range } = use;
  if (name === "var") return checkVariable(use, known.vars);
  if (name === "table") return checkTable(use, known.tables);
  if (known.data.includes(name)) return undefined;
  if (name === "local" && (use.attribute !== undefined || known.locals.length > 0))
    return checkLocal(use, known.locals);
  return {
    code: "unknown-name",
    at: placeIn(code, { start: range.start, end: range.start + name.length }),
    message: `${quote(name)} is not defined`,
    hint: hintFor(use, owner, known),
  };
}

function checkVariable(use: Use, vars: readonly string[]): Finding | undefined {
  const { attribute: name, guarded } = use;
  if (name === undefined || guarded || vars.includes(name)) return undefined;
  const meant = nearMiss(name, vars);
  return {
    code: "unknown-variable",
    at: placeOfUse(use),
    message: `the variable ${quote(name)} has no value`,
    hint: meant
      ? `Did you mean ${quote(meant)}? If not, declare it under vars.`
      : "Give it a default under vars, or pass it: vars in Terraform, --var on the command line.",
  };
}

function checkTable(use: Use, tables: readonly string[]): Finding | undefined {
  const { attribute: name } = use;
  if (name === undefined) return unnamed(use);
  if (tables.includes(name)) return undefined;
  const message = `there is no table ${quote(name)}`;
  return { code: "unknown-table", at: placeOfUse(use), message, hint: didYouMean(name, tables) };
}

export function checkLocal(use: Use, locals: readonly string[]): Finding | undefined {
  const { attribute: name } = use;
  if (name === undefined) return unnamed(use);
  if (locals.includes(name)) return undefined;
  return {
    code: "unknown-name",
    at: placeOfUse(use),
    message: `the spec has no local ${quote(name)}`,
    hint:
      locals.length > 0
        ? didYouMean(name, locals)
        : "Terraform's own locals do not reach a spec. Pass the value in vars, or define it under locals in a spec that starts with tf-unfold: 2.",
  };
}

function unnamed(use: Use): Finding {
  return {
    code: "unsupported-syntax",
    at: placeOfUse(use),
    message: `${use.name} must be followed by a ${use.name}'s name`,
    hint: `Write ${use.name}.NAME, so that the order of the ${use.name}s is known before they run.`,
  };
}

function hintFor({ name, depth }: Use, { loops, lets }: Comprehension, known: KnownNames): string {
  if (loopOf(loops, name) >= 0) return "A later loop defines it. List the loops outermost first.";
  if (known.tables.includes(name)) return `Did you mean table.${name}?`;
  if (known.vars.includes(name)) return `Did you mean var.${name}?`;
  if (known.locals.includes(name)) return `Did you mean local.${name}?`;
  if (["vars", "tables", "locals"].includes(name)) return `Did you mean ${name.slice(0, -1)}?`;
  if (name === "data")
    return "Expressions see the keys of data by name: write hosts, not data.hosts.";
  if (["each", "count", "module", "path", "terraform"].includes(name))
    return "Terraform's own names do not reach a spec. Pass the value in vars or as data.";
  const own = loops
    .slice(0, depth)
    .flatMap(({ keyName, valueName }) => (keyName ? [keyName, valueName] : valueName));
  return didYouMean(name, [...own, ...lets.keys(), ...known.data]);
}

function checkLets(owner: Comprehension, report: Report): void {
  const { lets, loops } = owner;
  const uses = usesIn(owner).filter(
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
  const cyclic = checkCycles(graph, () => "let names", report);
  for (const use of uses) {
    const named = lets.get(use.name);
    if (!named || cyclic.has(use.name) || depthOf(loopsUsedByLet(named, owner)) <= use.depth)
      continue;
    report.add({
      code: "unknown-name",
      at: placeOfUse(use),
      message: `${quote(use.name)} uses a loop that has not begun here`,
      hint: "List the loops outermost first.",
    });
  }
}
