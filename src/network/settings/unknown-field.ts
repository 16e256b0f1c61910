import type { Finding } from "../../core/diagnostics/finding.ts";
import { quote, suggest } from "../../core/diagnostics/suggest.ts";
import { type Entry, entriesIn, isNull } from "../../core/node.ts";
import { NETWORK_KEYS, SPEC_KEYS } from "../../spec/keys.ts";
import { BLOCK_FIELDS, FIELDS, MODES, type Mode, type PortKind, withArticle } from "./fields.ts";

/** Other vendors' words, the field that a stanza needs for the hint to hold, and the hint. */
const OTHER_WORDS: readonly [words: RegExp, field: string, hint: string][] = [
  [/^(?:shutdown|shut|disabled?)$/, "enabled", "Write enabled: false to shut it down."],
  [/^(?:comment|desc|descr|alias|label)$/, "description", "Write description."],
  [/^voice(?:vlan)?(?:id)?$/, "access", "Write access: {voice_vlan_id: ...}."],
  [/^(?:slaves|ports|interfaces)$/, "members", "Write members."],
  [
    /^(?:pvid|untagged(?:vlan)?)$/,
    "access",
    "The untagged VLAN is access: {vlan_id: ...}, or trunk: {native_vlan_id: ...} on a trunk.",
  ],
  [
    /^(?:tagged(?:vlans)?|(?:trunk)?(?:allowed)?vlans)$/,
    "trunk",
    "The tagged VLANs are trunk: {vlans: ...}, with mode: trunk.",
  ],
  [/^(?:access)?vlan(?:id)?$/, "vlan_id", "Write vlan_id."],
  [/^(?:access)?vlan(?:id)?$/, "access", "Write access: {vlan_id: ...}, with mode: access."],
  [/^(?:trunk)?native(?:vlan)?(?:id)?$/, "trunk", "Write trunk: {native_vlan_id: ...}."],
  [/^dropuntagged$/, "trunk", "Write trunk: {drop_untagged: ...}."],
  [/^vlanfiltering$/, "vlan_aware", "Write vlan_aware, which is true by default."],
  [/^(?:mode|lacpmode)$/, "lacp", "Write lacp: active, passive or static."],
  [/^(?:ip|ipv4|ipaddress)$/, "address", "Write address."],
];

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
    hint: block ? hintInBlock(name, block) : hintFor(name, at, kind),
  };
}

function hintFor(name: string, { value }: Entry, kind: PortKind): string {
  const fields = FIELDS[kind];
  const word = otherWord(name, (field) => fields.has(field));
  if (word) return word;
  const [home, place] = HOMES.find(([other]) => FIELDS[other].has(name)) ?? [];
  if (home && kind !== "profile") return `It belongs to ${withArticle(home)}, ${place}.`;
  if (kind !== "member" && kind !== "VLAN" && otherWord(name, (field) => field in BLOCK_FIELDS))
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

function hintInBlock(name: string, block: Mode): string {
  const fields = [...BLOCK_FIELDS[block].keys()];
  const other = MODES.find((mode) => BLOCK_FIELDS[mode].has(name));
  if (other) return `It belongs in ${other}. The fields of ${block} are ${fields.join(", ")}.`;
  if (FIELDS.member.has(name)) return `It belongs to the member, so line it up with ${block}.`;
  const meant = suggest(name, fields) ?? fields.find((field) => field.startsWith(`${name}_`));
  if (meant) return `Did you mean ${meant}?`;
  return (
    otherWord(name, (field) => FIELDS.member.has(field)) ?? `The fields are ${fields.join(", ")}.`
  );
}

function otherWord(name: string, has: (field: string) => boolean): string | undefined {
  const plain = name.toLowerCase().replace(/[-_\s]/g, "");
  return OTHER_WORDS.find(([words, field]) => words.test(plain) && has(field))?.[2];
}

function asExtra(name: string): string {
  const key = /^[\w-]{1,80}$/.test(name) ? name : "name";
  return `A setting of your own goes under extra, as in extra: {${key}: ...}.`;
}
