import type { Finding } from "../../core/diagnostics/finding.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import { type Entry, entriesIn, isNull, toValue } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import { NETWORK_KEYS, SPEC_KEYS } from "../../spec/keys.ts";
import { BLOCK_FIELDS, FIELDS, MODES, type Mode, type PortKind, withArticle } from "./fields.ts";
import { hintForOtherWord } from "./other-words.ts";

const HOMES: readonly [kind: PortKind, place: string][] = [
  ["member", "under a bridge's members"],
  ["interface", "under ethernet_interfaces"],
  ["bridge", "under bridge_interfaces"],
  ["bond", "under bond_interfaces"],
  ["VLAN interface", "under vlan_interfaces"],
];

/** The error of a field that `kind` does not have, or that its `block` does not. */
export function unknownField(name: string, at: Entry, kind: PortKind, block?: Mode): Finding {
  return {
    code: "unknown-field",
    at,
    message: `${quote(name)} is not a field of ${block ?? withArticle(kind)}`,
    hint: block ? hintInBlock(name, at, block) : hintFor(name, at, kind),
  };
}

function hintFor(name: string, { value }: Entry, kind: PortKind): string {
  const fields = FIELDS[kind];
  const otherWord = (has: (field: string) => boolean): string | undefined =>
    hintForOtherWord(name, toValue(value), has);
  const word = otherWord((field) => fields.has(field));
  if (word) return word;
  if (name === "name")
    return `The name of ${withArticle(kind)} is its key. Only a port under ethernet_interfaces can be renamed.`;
  if (name === "members" && kind === "profile")
    return "Give the members to the bond or the bridge that names this profile.";
  const [home, place] = HOMES.find(([other]) => FIELDS[other].has(name)) ?? [];
  if (home && kind !== "profile") return `It belongs to ${withArticle(home)}, ${place}.`;
  if (kind !== "member" && kind !== "VLAN" && otherWord((field) => field in BLOCK_FIELDS))
    return "A port's VLANs are set on a member, under a bridge's members.";

  const meant = suggest(name, fields.keys());
  if (meant) return `Did you mean ${meant}? ${asExtra(name)}`;
  if (NETWORK_KEYS.includes(name) || SPEC_KEYS.includes(name))
    return `It is a key of the spec, so indent it less. ${asExtra(name)}`;
  const inner = [...entriesIn(value).keys()];
  const isStanza =
    isNull(value) || inner.some((key) => key === "members" || FIELDS.profile.has(key));
  if (!isStanza) return `${asExtra(name)} The fields are ${[...fields.keys()].join(", ")}.`;
  const level = kind === "bridge" ? "a port, indent it under members" : "an entry, indent it less";
  return `If it is ${level}. ${asExtra(name)}`;
}

function hintInBlock(name: string, { value }: Entry, block: Mode): string {
  const fields = [...BLOCK_FIELDS[block].keys()];
  const other = MODES.find((mode) => BLOCK_FIELDS[mode].has(name));
  if (other) return `It belongs in ${other}. The fields of ${block} are ${fields.join(", ")}.`;
  if (FIELDS.member.has(name)) return `It belongs to the member, so line it up with ${block}.`;
  const meant = suggest(name, fields) ?? fields.find((field) => field.startsWith(`${name}_`));
  if (meant) return `Did you mean ${meant}?`;
  return (
    hintForOtherWord(name, toValue(value), (field) => FIELDS.member.has(field)) ??
    `The fields are ${fields.join(", ")}.`
  );
}

function asExtra(name: string): string {
  const key = /^[\w-]{1,80}$/.test(name) ? name : "name";
  return `A setting of your own goes under extra, as in extra: {${key}: ...}.`;
}
