import { getOrMake } from "../../core/collections.ts";
import type { Entries, MapNode } from "../../core/node.ts";
import type { Row, Table } from "../../core/table.ts";
import { isList, isMap, type Value, type ValueMap } from "../../core/value.ts";
import type { Reference } from "../../expression/syntax/references.ts";
import { normalize } from "../../expression/types/strings.ts";
import { outerUses } from "../analyze/uses.ts";
import type { Definition, LocalDefinition } from "../parse/definitions.ts";
import { evaluateTemplate } from "./evaluate-code.ts";
import { outermostScope } from "./iteration.ts";
import { type Evaluation, evaluateDefinition, type Runtime } from "./runtime.ts";

export interface Sources {
  readonly data: Entries;
  readonly vars: MapNode;
  readonly locals: ReadonlyMap<string, LocalDefinition>;
  /** The definitions in which nothing has been found wrong. */
  readonly sound: ReadonlySet<Definition>;
  table(name: string): Table | undefined;
}

/**
 * The values of the data, `var`, `local` and `table`. A local or table is evaluated once, before the
 * first code that names it, so that a `try` there cannot hide its errors, as in Terraform.
 */
export class Globals {
  readonly #members = new Map<string, { value: Value | undefined }>();

  constructor(
    private readonly sources: Sources,
    private readonly runtime: Runtime,
  ) {}

  /** Evaluates a definition with all that it reads. Undefined if either has been reported. */
  evaluate<T>(
    definition: Definition,
    work: (globals: ValueMap, evaluation: Evaluation) => T,
  ): T | undefined {
    const { at, parts } = definition;
    const globals = this.sources.sound.has(definition) && this.valuesFor(parts.flatMap(outerUses));
    if (!globals) return undefined;
    return evaluateDefinition(at, this.runtime, (evaluation) => work(globals, evaluation));
  }

  /** What `uses` read, by name. Undefined if any of it has been reported. */
  valuesFor(uses: readonly Reference[], vars = this.sources.vars): ValueMap | undefined {
    const values = new Map<string, Value>();
    const namespaces = new Map<string, Map<string, Value>>();
    for (const { name, attribute = "" } of uses) {
      const node = name === "var" ? vars : this.sources.data.get(name)?.value;
      if (!node && name !== "local" && name !== "table") continue;
      const value = node ? this.runtime.origins.valueFor(node) : this.#member(name, attribute);
      if (value === undefined) return undefined;
      values.set(
        name,
        node ? value : getOrMake(namespaces, name, () => new Map()).set(attribute, value),
      );
    }
    return values;
  }

  #member(namespace: string, name: string): Value | undefined {
    return getOrMake(this.#members, `${namespace}.${name}`, () => ({
      value: namespace === "local" ? this.#local(name) : this.#table(name),
    })).value;
  }

  #local(name: string): Value | undefined {
    const local = this.sources.locals.get(name);
    if (!local) return undefined;
    return this.evaluate(local, (globals, evaluation) => {
      let value: Value | undefined;
      evaluation.failures.guard(outermostScope(local.parts[0], globals, evaluation), (scope) => {
        const { context, origins } = scope.run;
        const onMade = origins.addMade.bind(origins);
        value = evaluateTemplate(local.template, scope, { ...context, onMade });
      });
      return value;
    });
  }

  #table(name: string): Value | undefined {
    const rows = this.sources.table(name)?.rows();
    return rows && new Map(rows.map((row) => [row.key, rowValue(row)]));
  }
}

/** Port settings pass through as typed, but expressions hold every string in NFC. */
function rowValue({ value, json }: Row): Value {
  return normalize(json) === json ? value : normalized(value);
}

function normalized(value: Value): Value {
  if (isList(value)) return value.map(normalized);
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, normalized(item)]));
  return typeof value === "string" ? normalize(value) : value;
}
