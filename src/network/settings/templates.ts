// The templates in settings, and the names that they see.
import { getOrMake } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import { type Entries, type Node, type ScalarNode, stringIn } from "../../core/node.ts";
import { textOf } from "../../core/source.ts";
import type { Value, ValueMap } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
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

  return (device, vars) => {
    const ofDevice = device === undefined ? undefined : nameAndNumber(device);
    const render: DeviceTemplates["render"] = (node, kind, name) => {
      if (!templates) throw new Error("a setting has a template, but there is no evaluator");
      const names = new Map<string, Value>();
      if (ofDevice) names.set("device", ofDevice);
      if (kind === "VLAN") names.set("vlan", new Map<string, Value>().set("id", Number(name)));
      else names.set("port", nameAndNumber(name));

      const read = namesIn(node);
      const missing = OUT_OF_SCOPE.find(({ key }) => read.has(key) && !names.has(key));
      if (missing) {
        const message = `this template cannot read ${missing.key}`;
        throw new Fault("unknown-name", message, missing.hint, node);
      }
      try {
        return templates.render(node, names, vars);
      } catch (error) {
        throw error instanceof Fault ? explained(error, names) : error;
      }
    };
    return { namesIn, render };
  };
}

const OUT_OF_SCOPE = [
  { key: "device", hint: "Only a spec with devices has one. For a single switch, use a variable." },
  { key: "port", hint: "A VLAN has no port. Its templates see vlan.id." },
  {
    key: "vlan",
    hint: "Only the templates under vlans see vlan.id. This one sees port.name and port.number.",
  },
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
  const value = new Map<string, Value>().set("name", name);
  const number = Number(/\d+(?=\D*$)/.exec(name)?.[0]);
  return Number.isSafeInteger(number) ? value.set("number", number) : value;
}

/** The evaluator knows nothing of ports and devices, so it cannot say why a name is missing. */
function explained(fault: Fault, names: ValueMap): Fault {
  const { code, at } = fault;
  const meant = code === "unknown-name" && at && suggest(textOf(at), names.keys());
  if (meant) return new Fault(code, fault.message, `Did you mean ${meant}?`, at);
  if (code !== "missing-attribute" || !at) return fault;
  const before = at.source.text.slice(Math.max(at.start - " device.".length, 0), at.start);
  const owner = /(?<![\w.-])(var|port|device)\.$/.exec(before)?.[1];
  if (owner === "var") {
    const hint = `Give it a default under vars${names.has("device") ? ", at the top level or on the device" : ""}.`;
    const message = `there is no variable ${quote(textOf(at))}`;
    return new Fault(code, message, fault.hint.startsWith("Did you") ? fault.hint : hint, at);
  }
  if (!owner || textOf(at) !== "number") return fault;
  const hint = `Give it a value of its own, or write try(${owner}.number, 0).`;
  return new Fault(code, `the name of the ${owner} has no number`, hint, at);
}
