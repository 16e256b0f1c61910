import { Fault } from "../../core/diagnostics/fault.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { locate, Report } from "../../core/diagnostics/report.ts";
import {
  type Entries,
  type Entry,
  entriesIn,
  faultNode,
  fromValue,
  listNode,
  mapNode,
  type Node,
} from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import type { PortStanza } from "../resolve/model.ts";
import type { PortKind } from "./fields.ts";
import type { SettingsContext } from "./read-settings.ts";
import { type DeviceTemplates, templatesIn } from "./templates.ts";

export interface RenderContext extends SettingsContext {
  readonly templates: DeviceTemplates;
}

/** What is wrong with a template's value. It counts only if no other value overrides that one. */
export interface TemplateFault {
  readonly template: Span;
  readonly finding: Finding & { readonly isCertain: boolean };
}

/** A stanza with the values that its templates have for the port or VLAN `name`. */
export function render(
  stanza: PortStanza,
  kind: PortKind,
  name: string,
  context: RenderContext,
  faults: TemplateFault[],
): PortStanza {
  if (stanza.templates.length === 0) return stanza;
  const evaluate = (node: Node): Node => {
    if (node.kind === "fault" || templatesIn(node).length === 0) return node;
    if (node.kind === "list") return listNode(node, node.items.map(evaluate));
    if (node.kind === "map") {
      const entries = [...node.entries].map(([key, entry]): [string, Entry] => [
        key,
        { ...entry, value: evaluate(entry.value) },
      ]);
      return mapNode(node, new Map(entries));
    }
    try {
      return fromValue(context.templates.render(node, kind, name), node);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      faults.push({ template: node, finding: { ...locate(error, node, ""), isCertain: true } });
      return faultNode(node);
    }
  };

  const { dialect, grammar, vlanNames } = context;
  let { settings } = stanza;
  for (const { path, node, read } of stanza.templates) {
    const report = new Report();
    const value = read(evaluate(node), { dialect, grammar, vlanNames, report });
    for (const finding of report.findings) faults.push({ template: node, finding });
    settings = withValue(settings, path, value);
  }
  return { ...stanza, settings, written: stanza };
}

/** The findings among `faults` whose values are still in the merged `settings`. */
export function faultsInForce(
  faults: readonly TemplateFault[],
  settings: Entries,
): TemplateFault["finding"][] {
  const holds = (node: Node, at: Span): boolean => {
    if (node.kind === "map")
      return [...node.entries.values()].some(({ value }) => holds(value, at));
    if (node.kind === "list") return node.items.some((item) => holds(item, at));
    return node.source === at.source && node.start < at.end && at.start < node.end;
  };
  return faults.flatMap(({ template, finding }) =>
    [...settings.values()].some(({ value }) => holds(value, template)) ? finding : [],
  );
}

function withValue(entries: Entries, [name = "", ...rest]: readonly string[], node: Node): Entries {
  const entry = entries.get(name);
  if (!entry) return entries;
  const value =
    rest.length > 0 ? mapNode(entry.value, withValue(entriesIn(entry.value), rest, node)) : node;
  return new Map(entries).set(name, { ...entry, value });
}
