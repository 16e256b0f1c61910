import type { Report } from "../../core/diagnostics/report.ts";
import { allOf, type Definition, type Definitions } from "../parse/definitions.ts";
import { checkNames, type KnownNames } from "./check-names.ts";
import { checkCycles, type Edge } from "./cycles.ts";
import { outerUses, placeOfUse } from "./uses.ts";

/** Reports what is wrong before anything runs, and gives the definitions that can be evaluated. */
export function checkDefinitions(
  definitions: Definitions,
  known: KnownNames,
  report: Report,
): Set<Definition> {
  const { tables, locals } = definitions;
  // A table's name has no dot, so it is never taken for a local's.
  const labels = new Map<Definition, string>();
  for (const [name, table] of tables) labels.set(table, name);
  for (const [name, local] of locals) labels.set(local, `local.${name}`);
  const graph = new Map([...labels].map(([definition, label]) => [label, edgesOf(definition)]));
  const cyclic = checkCycles(graph, kindOf, report);

  return new Set(
    allOf(definitions).filter((definition) => {
      const own = report.forStage();
      for (const part of definition.parts) checkNames(part, known, own);
      return definition.isSound && !own.failed && !cyclic.has(labels.get(definition) ?? "");
    }),
  );
}

function edgesOf({ parts }: Definition): Edge[] {
  return parts.flatMap(outerUses).flatMap((use) => {
    const { name, attribute } = use;
    const to = name === "table" ? attribute : name === "local" && `local.${attribute}`;
    return to ? { to, at: placeOfUse(use) } : [];
  });
}

function kindOf(labels: readonly string[]): string {
  const kinds = new Set(labels.map((label) => (label.includes(".") ? "locals" : "tables")));
  return [...kinds].join(" and ");
}
