// An imported spec as YAML. The library writes each section, and the comments go between them.

import { basename } from "node:path";
import { COLLECTION_STYLE, DUMP_SCHEMA, dump, type Node, realMapTag } from "js-yaml";
import { lineOf } from "../../core/source.ts";
import type { Plain } from "../../platforms/import/entries.ts";
import type { ImportedSwitch } from "../../platforms/import/imported-switch.ts";
import { type NamedSwitch, specData } from "../../platforms/import/spec-data.ts";
import { unheldGroups } from "../../platforms/import/unheld.ts";
import { printable } from "../printable.ts";

const WIDTH = 100;
const INDENT = 2;
/** Their keys are names or selectors, which are easier to find with a line each. */
const LISTINGS =
  /^(?:vlans|vlan_names|port_profiles|devices|members|(?:ethernet|bond|bridge|vlan)_interfaces)$/;

export function specText(switches: readonly NamedSwitch[]): string {
  const names = switches.map(({ source }) => basename(source.name)).join(", ");
  const notes = new Set(switches.flatMap((imported) => imported.notes ?? []));
  const header = [`Imported from ${printable(names)}.`, ...notes].join("\n\n");
  const sections = [...specData(switches)].map(([key, value]) => {
    const text = yamlOf(new Map([[key, value]]));
    return key === "tf-unfold" || key === "platform" ? text : `\n${text}`;
  });
  return [comment(header), ...sections, ...switches.map(leftOnDevice)].join("");
}

function leftOnDevice(imported: ImportedSwitch): string {
  const lines = unheldGroups(imported).map(({ at, text, owners, reason }) => {
    const shown = text === "..." ? "not shown, in case it holds a secret" : text;
    const remark = [owners, reason].filter(Boolean).join(": ");
    return printable(`  line ${lineOf(at)}: ${shown}${remark && `  (${remark})`}`);
  });
  if (lines.length === 0) return "";
  const name = printable(basename(imported.source.name));
  const title = `This spec does not hold these lines of ${name}. They stay on the device.`;
  return `\n${comment([title, ...lines].join("\n"))}`;
}

function comment(text: string): string {
  // YAML allows these two code points nowhere, and a comment has no escapes.
  const lines = text.replace(/[\ufffe\uffff]/g, "\ufffd").split("\n");
  return lines.map((line) => `${`# ${line}`.trimEnd()}\n`).join("");
}

function yamlOf(data: Plain): string {
  return dump(withNumberKeys(data), {
    schema: DUMP_SCHEMA.withTags(realMapTag),
    lineWidth: -1,
    noRefs: true,
    quoteStyle: "double",
    flowBracketPadding: true,
    transform([document]) {
      if (document?.contents) layOut(document.contents, 0, true);
    },
  });
}

/** A VLAN's id needs no quotes. */
function withNumberKeys(value: Plain): unknown {
  if (!(value instanceof Map)) return value;
  const keyOf = (key: string): string | number => (/^[1-9]\d{0,3}$/.test(key) ? Number(key) : key);
  return new Map([...value].map(([key, item]) => [keyOf(key), withNumberKeys(item)]));
}

/** Puts each list on one line, and each map of settings that fits on one. */
function layOut(node: Node, indent: number, isListing: boolean): void {
  if (node.kind !== "mapping") return;
  for (const { key, value } of node.items) {
    if (value.kind === "sequence") value.style = COLLECTION_STYLE.FLOW;
    if (value.kind !== "mapping") continue;
    const holdsListing = (!isListing || indent === 0) && isListingKey(key);
    const hasListing = value.items.some(
      (item) => isListingKey(item.key) && item.value.kind === "mapping",
    );
    if (!holdsListing && !hasListing && indent + widthOf(key) + widthOf(value) <= WIDTH)
      value.style = COLLECTION_STYLE.FLOW;
    else layOut(value, indent + INDENT, holdsListing);
  }
}

function isListingKey(key: Node): boolean {
  return key.kind === "scalar" && LISTINGS.test(key.value);
}

/** On one line, with room for the punctuation after it. */
function widthOf(node: Node): number {
  if (node.kind === "scalar") return node.value.length + 2;
  if (node.kind === "alias") return 0;
  const children =
    node.kind === "mapping" ? node.items.flatMap(({ key, value }) => [key, value]) : node.items;
  return children.reduce((sum, child) => sum + widthOf(child), 4);
}
