// Other vendors' words for the fields, and how to write the same setting here.
import { plainName } from "../../core/diagnostics/suggest.ts";
import { toJson } from "../../core/json.ts";
import type { Value } from "../../core/value.ts";
import { boolIn } from "./values.ts";

interface OtherWord {
  /** In lower case, and without hyphens and underscores. */
  readonly words: RegExp;
  /** The field that a stanza must have for the hint to hold. */
  readonly field: string;
  hint(value: Value): string;
}

const OTHER_WORDS: readonly OtherWord[] = [
  {
    words: /^(?:shutdown|shut|disabled?)$/,
    field: "enabled",
    hint: (value) => `Write enabled: ${boolIn(String(value)) === false}.`,
  },
  {
    words: /^(?:comment|desc|descr|alias|label)$/,
    field: "description",
    hint: (value) => `Write description: ${inline(value)}.`,
  },
  {
    words: /^voice(?:vlan)?(?:id)?$/,
    field: "access",
    hint: (value) => `Write access: {voice_vlan_id: ${inline(value)}}.`,
  },
  {
    words: /^(?:slaves|ports|interfaces)$/,
    field: "lacp",
    hint: (value) => `Write members: ${inline(value)}.`,
  },
  {
    words: /^(?:slaves|ports|interfaces)$/,
    field: "members",
    hint: () => "A bridge has members, which maps each port selector to its settings.",
  },
  {
    words: /^(?:pvid|untagged(?:vlan)?)$/,
    field: "access",
    hint: (value) =>
      `Write access: {vlan_id: ${inline(value)}}, or trunk: {native_vlan_id: ${inline(value)}} on a trunk.`,
  },
  {
    words: /^(?:tagged(?:vlans)?|(?:trunk)?(?:allowed(?:vlans?)?|vlans))$/,
    field: "trunk",
    hint: (value) => `Write trunk: {vlans: ${inline(value)}}, with mode: trunk.`,
  },
  {
    words: /^(?:access)?vlan(?:id)?$/,
    field: "vlan_id",
    hint: (value) => `Write vlan_id: ${inline(value)}.`,
  },
  {
    words: /^(?:access)?vlan(?:id)?$/,
    field: "access",
    hint: (value) => `Write access: {vlan_id: ${inline(value)}}, with mode: access.`,
  },
  {
    words: /^(?:trunk)?native(?:vlan)?(?:id)?$/,
    field: "trunk",
    hint: (value) => `Write trunk: {native_vlan_id: ${inline(value)}}.`,
  },
  {
    words: /^dropuntagged$/,
    field: "trunk",
    hint: (value) => `Write trunk: {drop_untagged: ${boolIn(String(value)) !== false}}.`,
  },
  {
    words: /^vlanfiltering$/,
    field: "vlan_aware",
    hint: (value) => `Write vlan_aware: ${boolIn(String(value)) !== false}.`,
  },
  { words: /^(?:mode|lacpmode)$/, field: "lacp", hint: bondMode },
  {
    words: /^(?:ip|ipv4|ipaddress)$/,
    field: "address",
    hint: (value) => `Write address: ${inline(value)}.`,
  },
];

/** How to write the setting `name`, if that is a word for one of the fields that `has` accepts. */
export function hintForOtherWord(
  name: string,
  value: Value,
  has: (field: string) => boolean,
): string | undefined {
  const plain = plainName(name);
  return OTHER_WORDS.find(({ words, field }) => words.test(plain) && has(field))?.hint(value);
}

/** The modes of IOS, of RouterOS and of Linux. */
const LACP_BY_MODE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    active: "active",
    lacp: "active",
    "802.3ad": "active",
    passive: "passive",
    on: "static",
    static: "static",
    "balance-xor": "static",
  }),
);

function bondMode(value: Value): string {
  const lacp = LACP_BY_MODE.get(String(value).toLowerCase());
  return lacp
    ? `Write lacp: ${lacp}.`
    : "A bond has lacp, which is active, passive or static. Another kind of mode goes under extra.";
}

/** As JSON, which keeps its meaning inside `{...}`. A switch such as `tagged: true` names no value. */
function inline(value: Value): string {
  const json = toJson(value);
  return value === null || typeof value === "boolean" || json.length > 80 ? "..." : json;
}
