import { Fault } from "../../core/diagnostics/fault.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { Report } from "../../core/diagnostics/report.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Entries, isNull } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import { readVlans } from "./read-vlans.ts";
import type { Runs } from "./runs.ts";
import { badVlan, type VlanNames } from "./vlan-list.ts";

export const NO_VLAN_NAMES: VlanNames = { known: new Map(), get: () => [] };

/** The error of a name that a VLAN list would read as something else. */
export function unusableName(name: string, at: Span): Finding | undefined {
  if (!/^(?:all|none|except|to|[\d\s-]*|\d+\s+to\s+\d+)$|,|^\s|\s$/i.test(name)) return undefined;
  return {
    code: "invalid-vlan",
    at,
    message: `${quote(name)} cannot be a VLAN name`,
    hint: "A VLAN name has a letter and no comma, and is not all, none, except or to.",
  };
}

/**
 * The names of `vlan_names`, beside those of `base`. A name may use others. Each is read when it is
 * first used, and what is wrong with it goes to `report`.
 */
export function readVlanNames(entries: Entries, base: VlanNames, report: Report): VlanNames {
  const own = new Map(
    [...entries].filter(([name, entry]) => {
      const unusable = unusableName(name, entry);
      if (unusable && !isNull(entry.value)) report.add(unusable);
      return !unusable && !isNull(entry.value);
    }),
  );
  const resolved = new Map<string, Runs | Fault>();
  const open = new Set<string>();

  const get = (name: string): Runs => {
    const entry = own.get(name);
    if (!entry) return base.get(name);
    if (open.has(name))
      throw badVlan(`the VLAN name ${quote(name)} is defined by itself`, "Give it ids instead.");
    if (open.size >= LIMITS.depth) {
      const message = `VLAN names lead to each other more than ${LIMITS.depth} deep`;
      throw new Fault("limit-depth", message, "Give ids instead.");
    }
    if (!resolved.has(name)) {
      const trial = new Report();
      open.add(name);
      const runs = readVlans(entry.value, names, trial);
      open.delete(name);
      report.addAll(trial.findings);
      // A value that the YAML reader has refused gives no finding here.
      const [finding = withoutValue(name, entry)] = trial.findings;
      resolved.set(name, runs ?? Fault.of(finding));
    }
    const value = resolved.get(name) as Runs | Fault;
    if (value instanceof Fault) throw value;
    return value;
  };
  const known = own.size > 0 ? new Map([...base.known, ...own]) : base.known;
  const names: VlanNames = { ...base, known, get };
  return names;
}

function withoutValue(name: string, at: Span): Finding {
  const message = `the VLAN name ${quote(name)} has no valid value`;
  return { code: "invalid-vlan", at, message, hint: "Write VLANs as in [10, 20-29]." };
}
