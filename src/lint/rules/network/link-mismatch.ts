import { groupBy } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { placeKey, type Span } from "../../../core/source.ts";
import { type EndSettings, settingsAt } from "../../../network/devices/end-settings.ts";
import type { LinkEnd } from "../../../network/devices/model.ts";
import { listDevices, listPorts } from "../../../network/shared-problems.ts";
import {
  countIn,
  formatRuns,
  includes,
  intersect,
  type Runs,
  subtract,
  unite,
} from "../../../network/vlans/runs.ts";
import { ALL_VLANS } from "../../../network/vlans/vlan-list.ts";
import { isWhole } from "../../follow-on-errors.ts";
import type { Check, Rule } from "../../rule.ts";

/** What one end of a link has, and what the other has in its place. */
interface Mismatch {
  readonly ends: readonly [LinkEnd, LinkEnd];
  readonly places: readonly [Span, Span];
  readonly phrases: readonly [ours: string, theirs: string];
  readonly hint: string;
}

/** What a port that sets no MTU is taken to have. */
const USUAL_MTU = 1500;

/** Finds a mismatch in one of the two directions of a link. */
type Compare = (ours: EndSettings, theirs: EndSettings) => Omit<Mismatch, "ends"> | undefined;

/** The VLANs that count: those that either end declares, or else all. */
function comparedVlans(...ends: EndSettings[]): Runs {
  const declared = ends.flatMap(({ end }) =>
    end.ports.vlanNames.declared ? [end.ports.vlanNames.declared] : [],
  );
  return declared.length > 0 ? unite(declared.flat()) : ALL_VLANS;
}

const taggedVlans: Compare = (ours, theirs) => {
  if (!ours.vlans || !theirs.vlans) return undefined;
  // The untagged VLAN has a warning of its own.
  const lacking = subtract(ours.vlans.tagged, theirs.vlans.all);
  const extra = intersect(lacking, comparedVlans(ours, theirs));
  if (extra.length === 0) return undefined;
  const them = countIn(extra) === 1 ? "it" : "them";
  return {
    places: [ours.vlans.taggedAt, theirs.vlans.taggedAt],
    phrases: [`carries VLAN ${formatRuns(extra)}`, "does not"],
    hint: `Add ${them} to the other end, or remove ${them} from this one.`,
  };
};

const untaggedVlan: Compare = (ours, theirs) => {
  const [id, other] = [ours.vlans?.untagged, theirs.vlans?.untagged];
  if (!ours.vlans || !theirs.vlans || !id || id <= (other ?? 0)) return undefined;
  const compared = comparedVlans(ours, theirs);
  if (![id, other].some((one) => one && includes(compared, one))) return undefined;
  return {
    places: [ours.vlans.untaggedAt, theirs.vlans.untaggedAt],
    phrases: [`has the untagged VLAN ${id}`, `has ${other ?? "none"}`],
    hint: "Untagged frames would be dropped, or land in another VLAN. Give both ends the same one.",
  };
};

const mtu: Compare = ({ mtu: ours }, { mtu: theirs }) => {
  const [size, other] = [ours.value ?? USUAL_MTU, theirs.value ?? USUAL_MTU];
  if (size === "auto" || other === "auto" || size <= other) return undefined;
  const phrase = ({ value }: typeof ours): string =>
    value ? `has the MTU ${value}` : "sets no MTU";
  return {
    places: [ours.at, theirs.at],
    phrases: [phrase(ours), phrase(theirs)],
    hint: "The larger frames would be dropped. Give both ends the same MTU.",
  };
};

const enabled: Compare = (ours, theirs) =>
  ours.disabledAt && !theirs.disabledAt
    ? {
        places: [ours.disabledAt, theirs.at],
        phrases: ["is disabled", "is enabled"],
        hint: "The link is down. Enable this end, or disable both.",
      }
    : undefined;

const bond: Compare = ({ bond: ours }, { bond: theirs, at }) => {
  if (!ours) return undefined;
  if (!theirs) {
    return {
      places: [ours.at, at],
      phrases: ["is in a bond", "is not"],
      hint: "Put both ends in a bond, or neither.",
    };
  }
  return ours.lacp === "static" && theirs.lacp !== "static"
    ? {
        places: [ours.at, theirs.at],
        phrases: ["is in a static bond", "uses LACP"],
        hint: "The bond would not come up. Use LACP at both ends, or at neither.",
      }
    : undefined;
};

const passiveBonds: Compare = ({ bond: ours }, { bond: theirs }) =>
  ours?.lacp === "passive" && theirs?.lacp === "passive"
    ? {
        places: [ours.at, theirs.at],
        phrases: ["waits for LACP", "never starts it"],
        hint: "The bond would not come up. Give one end lacp: active.",
      }
    : undefined;

const DIFFERENCES = [taggedVlans, untaggedVlan, mtu, enabled, bond];

const check: Check = ({ network }) => {
  const mismatches = (network?.links ?? []).flatMap(({ a, b }) => {
    const [first, second] = [a, b].map((end) => (isWhole(end.ports) ? settingsAt(end) : undefined));
    if (!first || !second) return [];
    const compareFrom = (ours: EndSettings, theirs: EndSettings, all: Compare[]): Mismatch[] =>
      all.flatMap((compare) => {
        const found = compare(ours, theirs);
        return found ? { ...found, ends: [ours.end, theirs.end] } : [];
      });
    return [
      ...compareFrom(first, second, [...DIFFERENCES, passiveBonds]),
      ...compareFrom(second, first, DIFFERENCES),
    ];
  });
  // A template makes the ids of one mismatch differ from link to link.
  const alike = groupBy(
    mismatches,
    ({ places, phrases }) => placeKey(places[0]) + phrases[0].replace(/ [\d,-]+$/, ""),
  );
  return [...alike.values()].map(problemOf);
};

function problemOf(all: readonly [Mismatch, ...Mismatch[]]): Problem {
  const [{ places, phrases, hint }] = all;
  const isSame = (other: Mismatch): boolean => other.phrases.join() === phrases.join();
  const endsOf = (some: readonly Mismatch[], side: 0 | 1): string => {
    const ends = some.map((mismatch) => mismatch.ends[side]);
    const ports = listPorts(new Set(ends.map(({ port }) => port)));
    return `${ports} of ${listDevices(ends.map(({ device }) => device))}`;
  };
  const [same, rest] = [all.filter(isSame), all.filter((other) => !isSame(other))];
  const likewise = rest.length > 0 ? ` (and likewise ${endsOf(rest, 0)})` : "";
  return {
    at: places[0],
    message: `the ends of a link do not match: ${endsOf(same, 0)} ${phrases[0]}, but ${endsOf(same, 1)} ${phrases[1]}${likewise}`,
    hint,
    related: [{ at: places[1], message: "the other end" }],
  };
}

export const linkMismatch: Rule<"link-mismatch"> = {
  code: "link-mismatch",
  severity: "warning",
  summary: "The two ends of a link disagree",
  why: "A VLAN at one end only, or a different untagged VLAN, MTU, state or bond, loses traffic on that link.",
  fix: "Make the ends agree. One profile for both keeps them so.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
devices:
  core:
    bridge_interfaces:
      br1: { members: { sfp1: { mode: trunk, trunk: { vlans: [10, 20] } } } }
  tor1:
    bridge_interfaces:
      br1: { members: { sfp1: { mode: trunk, trunk: { vlans: [10, 20, 30] } } } }
links:
  - { a: { device: core, ports: sfp1 }, b: { device: tor1, ports: sfp1 } }
`,
    },
  },
  check,
};
