import { getOrMake, groupBy } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import { counted } from "../../core/wording.ts";
import { countIn, formatRuns } from "../../network/vlans/runs.ts";
import { bondFields, droppedNativeOf, type Member, type Port, vlanPhrases } from "../port.ts";

/** Light enough for dark text, and far apart for the common kinds of colour blindness. */
const COLOURS = [
  "#56b4e9",
  "#f0a830",
  "#3fc79a",
  "#f0e442",
  "#e39ac4",
  "#ff8461",
  "#b3a6ff",
  "#b5e37a",
  "#9fe8ee",
  "#d9bf9b",
];
/** For ports with no untagged VLAN. */
const NEUTRAL = "#d0d7de";
const KINDS = ["access", "trunk", "plain", "loose", "unused"] as const;

/** How a port looks. No two roles differ only in colour. */
export interface Look {
  /** A `plain` port is a member with no mode, and a `loose` one is in use but in no bridge. */
  readonly kind: (typeof KINDS)[number];
  /** That of its untagged VLAN, so a trunk matches the access ports of its native VLAN. */
  readonly colour: string;
  readonly label: string;
  /** The tagged VLAN of an access port. */
  readonly tagged?: string;
  /** Tells its bridge, if there are several. */
  readonly letter?: string;
}

/** The ports of one bridge that have the same mode and VLANs. */
export interface Role extends Look {
  readonly description: string;
  readonly ports: readonly Port[];
}

export function rolesOf(ports: readonly Port[], named: (id: number) => string): Role[] {
  const bridges = [...new Set(ports.flatMap(({ member }) => member?.bridge ?? []))].sort(
    compareNatural,
  );
  const kindOf = ({ member, isUnused }: Port): Look["kind"] =>
    member ? (member.mode ?? "plain") : isUnused ? "unused" : "loose";
  const identity = (port: Port): string => {
    const { bridge, pvid, untagged, tagged } = port.member ?? {};
    return JSON.stringify([kindOf(port), bridge, pvid, untagged, tagged]);
  };
  const place = ({ member }: Port): number =>
    member ? bridges.indexOf(member.bridge) : bridges.length;
  const rank = (port: Port): number =>
    KINDS.indexOf(kindOf(port)) * 4096 +
    ((kindOf(port) === "access" && port.member?.untagged) || 0);

  const colours = new Map<number, string>();
  let trunks = 0;
  return [...groupBy(ports, identity).values()]
    .sort((a, b) => place(a[0]) - place(b[0]) || rank(a[0]) - rank(b[0]))
    .map((like): Role => {
      const [kind, { member }] = [kindOf(like[0]), like[0]];
      if (!member) {
        const description = kind === "unused" ? "Unused" : "In no bridge";
        return { kind, colour: NEUTRAL, label: "", description, ports: like };
      }
      // A voice VLAN is all that tells two access roles with one VLAN apart.
      const voice = kind === "access" && member.tagged[0]?.[0];
      const { bridge, untagged } = member;
      const next = (): string => COLOURS[colours.size % COLOURS.length] ?? NEUTRAL;
      const isOneOfMany = bridges.length > 1;
      return {
        kind,
        colour: untagged ? getOrMake(colours, untagged, next) : NEUTRAL,
        label: kind === "trunk" ? `T${++trunks}` : String(untagged ?? "–"),
        tagged: voice ? `+${voice}` : undefined,
        letter: isOneOfMany ? letterAt(bridges.indexOf(bridge)) : undefined,
        description: (isOneOfMany ? `${bridge}: ` : "") + describe(member, named),
        ports: like,
      };
    });
}

export function isDisabled({ fields, member, inBond }: Port): boolean {
  const all = [fields, member?.fields, inBond && bondFields(inBond)];
  return all.some((own) => own?.get("enabled") === false);
}

function describe(member: Member, named: (id: number) => string): string {
  const { mode, untagged, tagged } = member;
  const dropped = droppedNativeOf(member);
  if (!untagged && tagged.length === 0) return mode ? "Trunk, no VLANs" : "Bridged, no VLANs";
  if (mode === "access" && untagged)
    return [`Access ${named(untagged)}`, ...vlanPhrases(member, named).slice(1)].join(", ");
  const count = tagged.length > 8 ? ` ${counted(countIn(tagged), "VLAN")}:` : "";
  return [
    "Trunk",
    ...(untagged ? [`native ${named(untagged)}`] : []),
    ...(dropped ? [`native ${named(dropped)} dropped`] : []),
    ...(tagged.length > 0 ? [`tagged${count} ${formatRuns(tagged)}`] : []),
  ].join(", ");
}

/** A to Z, then A2 to Z2, and so on. */
function letterAt(index: number): string {
  return String.fromCharCode(65 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26) + 1);
}
