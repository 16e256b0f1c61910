// The templates in settings, and the names that they see.
import { getOrMake } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { type Entries, type Node, type ScalarNode, stringIn } from "../../core/node.ts";
import type { Value, ValueMap } from "../../core/value.ts";
import { isTemplate, type Templates } from "../../spec/templates.ts";
import type { PortKind } from "./fields.ts";

/** The templates of one device. */
export interface DeviceTemplates {
  /** The names that the templates in `node` read. One that does not parse reads none. */
  namesIn(node: Node): ReadonlySet<string>;
  /** The value of a template for the port or VLAN `name`. Throws a `Fault` that has its place. */
  render(node: ScalarNode, kind: PortKind, name: string): Value;
}

const found = new WeakMap<Node, readonly ScalarNode[]>();

/** The strings at or below `node` that are templates. */
export function templatesIn(node: Node): readonly ScalarNode[] {
  if (node.kind === "fault") return [];
  if (node.kind === "scalar") return isTemplate(stringIn(node) ?? "") ? [node] : [];
  return getOrMake(found, node, () => {
    const children =
      node.kind === "list" ? node.items : [...node.entries.values()].map(({ value }) => value);
    return [...new Set(children.flatMap(templatesIn))];
  });
}

/** Gives the templates of each device, by its name and its own variables. */
export function deviceTemplates(
  templates: Templates | undefined,
): (device: string | undefined, vars: Entries | undefined) => DeviceTemplates {
  const known = new Map<Node, ReadonlySet<string>>();
  const namesIn = (node: Node): ReadonlySet<string> =>
    getOrMake(known, node, () => {
      const sets = templates ? templatesIn(node).map((one) => namesOf(one, templates)) : [];
      return new Set(sets.flatMap((names) => [...names]));
    });

  return (device, vars) => ({
    namesIn,
    render(node, kind, name) {
      if (!templates) throw new Error("a setting has a template, but there is no evaluator");
      const names = new Map<string, Value>();
      if (device !== undefined) names.set("device", nameAndNumber(device));
      if (kind === "VLAN") names.set("vlan", new Map([["id", Number(name)]]));
      else names.set("port", nameAndNumber(name));

      const missing = OUT_OF_SCOPE.find(([key]) => !names.has(key) && namesIn(node).has(key));
      if (missing)
        throw new Fault(
          "unknown-name",
          `this template cannot read ${missing[0]}`,
          missing[1],
          node,
        );
      try {
        return templates.render(node, names, vars);
      } catch (error) {
        throw error instanceof Fault ? withNumberHint(error, names) : error;
      }
    },
  });
}

const OUT_OF_SCOPE: readonly [name: string, hint: string][] = [
  ["device", "Only a spec with devices has one. For a single switch, use a variable."],
  ["port", "A VLAN has no port. Its templates see vlan.id."],
  ["vlan", "Only the templates under vlans see vlan.id. This one sees port.name and port.number."],
];

function namesOf(node: ScalarNode, templates: Templates): ReadonlySet<string> {
  try {
    return templates.namesIn(node);
  } catch (error) {
    if (error instanceof Fault) return new Set();
    throw error;
  }
}

/** `number` is the last number in the name, and is missing if there is none. */
export function nameAndNumber(name: string): ValueMap {
  const value = new Map<string, Value>([["name", name]]);
  const number = Number(/\d+(?=\D*$)/.exec(name)?.[0]);
  return Number.isSafeInteger(number) ? value.set("number", number) : value;
}

function withNumberHint(fault: Fault, names: ValueMap): Fault {
  const isNumberless = (key: string): boolean =>
    (names.get(key) as ValueMap | undefined)?.has("number") === false;
  const owner = ["port", "device"].find(
    (key) => isNumberless(key) && fault.message.includes(quote("number")),
  );
  if (!owner) return fault;
  const hint = `Give it a value of its own, or write try(${owner}.number, 0).`;
  return new Fault(fault.code, `the name of the ${owner} has no number`, hint, fault.range);
}
