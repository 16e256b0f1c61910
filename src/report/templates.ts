// Values that differ only by the name of their port, VLAN or device fold into their template.
import { getOrMake } from "../core/collections.ts";
import { toValueMap } from "../core/node.ts";
import { type PortStanza, type Ports, type Section, sectionsOf } from "../network/resolve/model.ts";
import { nameAndNumber } from "../network/settings/templates.ts";
import { type Fields, fieldsOf, leavesOf } from "./fields.ts";

/**
 * The fields of the port or VLAN `name`, with templates in place of the text that they gave. If it
 * `isAlone` on its line, its own name is filled in.
 */
export type WithTemplates = (name: string, fields: Fields, isAlone?: boolean) => Fields;

export const AS_THEY_ARE: WithTemplates = (_, fields) => fields;

const PLACEHOLDER = /\$\{\s*(device|port|vlan)\.(name|number|id)\s*\}/g;

/**
 * A template stands for a value only if filling in the names gives just that value, so one that
 * reads a variable or computes never hides a difference. `device` is filled in for a single switch.
 */
export function templatesOf(
  ports: Ports | undefined,
  device: string | undefined,
  isSingle: boolean,
): WithTemplates {
  const sections = ports
    ? [...sectionsOf(ports), ports.vlans ?? []].flat().filter(hasTemplates)
    : [];
  if (sections.length === 0) return AS_THEY_ARE;
  return (name, fields, isAlone) => {
    const own = { port: name, vlan: name };
    const fixed = { ...(isSingle && { device }), ...(isAlone && own) };
    const shown = new Map(fields);
    const stanzas = sections.flatMap((section) => section.ports.get(name)?.stanzas ?? []);
    for (const [field, text] of stanzas.flatMap(textsOf)) {
      if (filled(text, { device, ...own }) === fields.get(field))
        shown.set(field, filled(text, fixed));
    }
    return shown;
  };
}

function hasTemplates({ groups }: Section): boolean {
  return groups.some(({ stanzas }) => stanzas.some(({ written }) => written));
}

const texts = new WeakMap<PortStanza, [field: string, text: string][]>();

function textsOf({ written }: PortStanza): [field: string, text: string][] {
  if (!written) return [];
  return getOrMake(texts, written, () =>
    [...fieldsOf(leavesOf(toValueMap(written.settings)))].filter(
      (field): field is [string, string] => typeof field[1] === "string" && field[1].includes("${"),
    ),
  );
}

function filled(text: string, names: Readonly<Record<string, string | undefined>>): string {
  return text.replace(PLACEHOLDER, (placeholder, owner: string, attribute: string) => {
    const name = names[owner];
    if (name === undefined) return placeholder;
    return attribute === "number" ? String(nameAndNumber(name).get("number")) : name;
  });
}
