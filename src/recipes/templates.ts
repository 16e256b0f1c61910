import { getOrMake } from "../core/collections.ts";
import { Fault } from "../core/diagnostics/fault.ts";
import { locate } from "../core/diagnostics/report.ts";
import { LIMITS } from "../core/limits.ts";
import { mergeEntries } from "../core/merge.ts";
import { type Entries, type MapNode, mapNode, NO_ENTRIES, type ScalarNode } from "../core/node.ts";
import { Budget } from "../expression/evaluate/budget.ts";
import { evaluate } from "../expression/evaluate/evaluate.ts";
import { TERRAFORM_FUNCTIONS } from "../expression/functions/index.ts";
import { parseTemplate } from "../expression/syntax/parse.ts";
import { type Reference, references } from "../expression/syntax/references.ts";
import type { Expression } from "../expression/syntax/tree.ts";
import type { Spec } from "../spec/spec.ts";
import type { Templates } from "../spec/templates.ts";
import { ownFunctions, type Ranges } from "./run/functions.ts";
import { Origins } from "./run/origins.ts";

interface Parsed {
  readonly expression: Expression;
  readonly uses: readonly Reference[];
  readonly names: ReadonlySet<string>;
}

/** `vars` are the spec's defaults with the caller's values on top. */
export function settingTemplates({ data }: Spec, vars: MapNode, ranges: Ranges): Templates {
  const budget = new Budget(LIMITS.steps);
  const origins = new Origins(budget);
  const all = [...TERRAFORM_FUNCTIONS, ...ownFunctions(ranges, origins)];
  const functions = new Map(all.map((definition) => [definition.name, definition]));
  const context = { functions, budget, strictEquality: false };
  const parsed = new Map<string, Parsed>();
  const varsOfDevices = new Map<Entries, MapNode>();

  const within = <T>(node: ScalarNode, work: (template: Parsed) => T): T => {
    const text = String(node.value);
    try {
      return work(getOrMake(parsed, text, () => parse(text)));
    } catch (error) {
      throw error instanceof Fault ? Fault.of(locate(error, node, text)) : error;
    }
  };
  const globalOf = (name: string, deviceVars: Entries) => {
    const node =
      name === "var"
        ? getOrMake(varsOfDevices, deviceVars, () =>
            mapNode(vars, mergeEntries([vars.entries, deviceVars])),
          )
        : data.get(name)?.value;
    return node && origins.valueFor(node);
  };
  return {
    namesIn: (node) => within(node, ({ names }) => names),
    render: (node, names, deviceVars = NO_ENTRIES) =>
      within(node, ({ expression }) =>
        evaluate(
          expression,
          { get: (name) => names.get(name) ?? globalOf(name, deviceVars) },
          context,
        ),
      ),
    reads: (name, attribute) =>
      [...parsed.values()].some(({ uses }) =>
        uses.some(
          (use) =>
            use.name === name && (!attribute || !use.attribute || use.attribute === attribute),
        ),
      ),
  };
}

function parse(text: string): Parsed {
  const expression = parseTemplate(text);
  const uses = references(expression);
  return { expression, uses, names: new Set(uses.map(({ name }) => name)) };
}
