import { getOrMake } from "../core/collections.ts";
import { Fault } from "../core/diagnostics/fault.ts";
import { locate, Report } from "../core/diagnostics/report.ts";
import { LIMITS } from "../core/limits.ts";
import { mergeEntries } from "../core/merge.ts";
import { type Entries, type MapNode, mapNode, NO_ENTRIES, type ScalarNode } from "../core/node.ts";
import type { ValueMap } from "../core/value.ts";
import { evaluate } from "../expression/evaluate/evaluate.ts";
import type { Spec } from "../spec/spec.ts";
import type { Templates } from "../spec/templates.ts";
import { checkDefinitions } from "./analyze/check-definitions.ts";
import { checkLocal } from "./analyze/check-names.ts";
import { mayRead, outerUses, placeOfUse, type Use, usesInCode } from "./analyze/uses.ts";
import { RECIPE_DIALECT } from "./dialect.ts";
import type { Code, Definitions } from "./parse/definitions.ts";
import { templateCode } from "./parse/parse-code.ts";
import { parseLocals } from "./parse/parse-definitions.ts";
import type { Ranges } from "./run/functions.ts";
import { Globals } from "./run/globals.ts";
import { createRuntime } from "./run/runtime.ts";

interface Parsed {
  readonly code: Code;
  readonly uses: readonly Use[];
  readonly names: ReadonlySet<string>;
  /** What it reads, for each device's variables. */
  readonly globals: Map<Entries, ValueMap>;
}

/** `vars` are the spec's defaults with the caller's values on top. */
export function settingTemplates({ merged, data }: Spec, vars: MapNode, ranges: Ranges): Templates {
  // The recipes report what is wrong with a local. Here it is only thrown at the settings that read it.
  const report = new Report();
  const runtime = createRuntime(RECIPE_DIALECT, ranges, LIMITS.rows, report);
  const locals = parseLocals(merged, { dialect: RECIPE_DIALECT, report });
  const known = {
    data: [...data.keys()],
    vars: [...vars.entries.keys()],
    locals: [...locals.keys()],
    tables: [...locals.values()].flatMap(({ parts }) => tablesIn(parts.flatMap(outerUses))),
    functions: runtime.context.functions,
  };
  const sound = checkDefinitions({ tables: new Map(), locals, checks: [] }, known, report);
  const globals = new Globals({ data, vars, locals, sound, table: () => undefined }, runtime);
  const parsed = new Map<string, Parsed>();
  const varsOfDevices = new Map<Entries, MapNode>();

  const globalsFor = ({ uses }: Parsed, deviceVars: Entries): ValueMap => {
    const own = getOrMake(varsOfDevices, deviceVars, () =>
      mapNode(vars, mergeEntries([vars.entries, deviceVars])),
    );
    const values = globals.valuesFor(uses, own);
    if (values) return values;
    const cause = report.findings.findLast(({ isCertain }) => isCertain);
    if (cause) throw Fault.of(cause);
    throw new Fault("unknown-name", "this reads data that has an error", "Correct that data.");
  };
  const within = <T>(node: ScalarNode, work: (template: Parsed) => T): T => {
    const text = String(node.value);
    try {
      return work(getOrMake(parsed, text, () => parse(text, node, locals)));
    } catch (error) {
      throw error instanceof Fault ? Fault.of(locate(error, node, text)) : error;
    }
  };
  return {
    namesIn: (node) => within(node, ({ names }) => names),
    render: (node, names, deviceVars = NO_ENTRIES) =>
      within(node, (template) => {
        const outer = getOrMake(template.globals, deviceVars, () =>
          globalsFor(template, deviceVars),
        );
        const scope = { get: (name: string) => names.get(name) ?? outer.get(name) };
        return evaluate(template.code.expression, scope, runtime.context);
      }),
    reads: (name, attribute) =>
      [...parsed.values()].some(({ uses }) => mayRead(uses, name, attribute)),
  };
}

function tablesIn(uses: readonly Use[]): string[] {
  return uses.flatMap(({ name, attribute }) => (name === "table" && attribute) || []);
}

function parse(text: string, node: ScalarNode, locals: Definitions["locals"]): Parsed {
  const code = templateCode(text, node, RECIPE_DIALECT);
  const uses = usesInCode(code);
  for (const use of uses) {
    const finding = use.name === "local" && checkLocal(use, [...locals.keys()]);
    if (finding) throw Fault.of(finding);
  }
  refuseTables(uses, locals);
  return { code, uses, names: new Set(uses.map(({ name }) => name)), globals: new Map() };
}

/** The tables are made from the settings, so a setting cannot read one, even through a local. */
function refuseTables(uses: readonly Use[], locals: Definitions["locals"]): void {
  const reached = new Set<string>();
  const pending = uses.map((use) => ({ use, origin: use }));
  for (const { use, origin } of pending) {
    const { name, attribute = "" } = use;
    if (name === "table") {
      throw Fault.of({
        code: "reference-cycle",
        at: placeOfUse(origin),
        message: "a setting cannot read a table, since the tables are made from the settings",
        hint: "Read the data or a variable instead.",
        related:
          use === origin ? [] : [{ at: placeOfUse(use), message: "the local reads it here" }],
      });
    }
    if (name !== "local" || reached.has(attribute)) continue;
    reached.add(attribute);
    for (const inner of locals.get(attribute)?.parts.flatMap(outerUses) ?? [])
      pending.push({ use: inner, origin });
  }
}
