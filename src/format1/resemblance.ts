// What the parts of a spec look like, to know one that is misspelt or in the wrong place.
import { Fault } from "../core/diagnostics/fault.ts";
import { nearMiss } from "../core/diagnostics/suggest.ts";
import { entriesIn, isNull, type Node, oneOrMany, scalarIn, stringIn } from "../core/node.ts";
import { formatOf } from "../formats/document.ts";
import type { PortStanza, Ports } from "../network/resolve/model.ts";
import { isPhysicalPort } from "../network/selectors/port-type.ts";
import { MODES } from "../network/settings/fields.ts";
import { modeIn } from "./ports.ts";

export type Fits = (value: Node) => boolean;

export function holds(fits: Fits): Fits {
  return (node) => [...entriesIn(node).values()].some(({ value }) => fits(value));
}

/** A map of settings, or none. */
export function isSettings(node: Node): boolean {
  return node.kind === "map" || isNull(node);
}

/** It has a member's fields. Those of `qos: {mode: trust}` and `qos: {trunk: true}` are not. */
export function isMember(node: Node): boolean {
  const entries = entriesIn(node);
  const mode = stringIn(entries.get("mode")?.value) ?? "";
  const isBlock = (name: string): boolean => {
    const block = entries.get(name)?.value;
    return block !== undefined && !isNull(block) && typeof scalarIn(block) !== "boolean";
  };
  return Boolean(modeIn(mode) ?? nearMiss(mode, MODES) ?? MODES.find(isBlock));
}

/** Its `members` is a map, with an entry that fits. */
export function hasMembers(fits: Fits): Fits {
  return (node) => {
    const members = entriesIn(node).get("members");
    return members !== undefined && holds(fits)(members.value);
  };
}

/** One loop, or a list of them. */
export function isLoop(node: Node | undefined): boolean {
  return oneOrMany(node).some((loop) => /\sin\s/.test(stringIn(loop) ?? ""));
}

export function isRecipe(node: Node): boolean {
  return oneOrMany(node).some((recipe) => isLoop(entriesIn(recipe).get("each")?.value));
}

/** The path of a YAML, JSON or CSV file, alone or as `file`. */
export function isPath(node: Node): boolean {
  return formatOf(stringIn(entriesIn(node).get("file")?.value ?? node) ?? "") !== undefined;
}

/** Whether a key starts like one of these selectors, or like a vendor's port. */
export function portNameTest(stanzas: readonly PortStanza[]): (name: string) => boolean {
  const stemOf = (selector: string): string | undefined =>
    /^(?:\D+?(?=[\d[])|(?=\d+(?:$|[-/:,])))/.exec(selector)?.[0];
  const stems = new Set(
    stanzas.flatMap(({ kind, names, selector }) =>
      kind !== "bridge" && names.size > 0 ? (stemOf(selector) ?? []) : [],
    ),
  );
  return (name) => {
    const stem = stemOf(name);
    return stem !== undefined && (stems.has(stem) || isPhysicalPort(stem));
  };
}

export function isPortRange(name: string, { grammar }: Ports): boolean {
  try {
    return /\d/.test(name) && grammar(name).names.size > 1;
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}
