// A problem that many ports or devices share is reported once, with their names folded.
import { groupBy } from "../core/collections.ts";
import type { Problem } from "../core/diagnostics/finding.ts";
import { placeKey } from "../core/source.ts";
import { quote } from "../core/wording.ts";
import { foldNames } from "./devices/names.ts";
import { foldItems } from "./selectors/fold.ts";
import { suggestName } from "./suggest-name.ts";

const MOST_ITEMS = 4;

/** A problem, and the ports or devices that have it. */
export interface Shared<P extends Problem> {
  readonly problem: P;
  readonly names: readonly string[];
}

/**
 * Makes one of the problems at one place, such as those of one template. Its message
 * ends with what `list` says of the names. A problem without names stays as it is.
 */
export function foldProblems<P extends Problem & { readonly code?: string }>(
  all: readonly Shared<P>[],
  list: (names: Iterable<string>) => string,
): P[] {
  const alike = groupBy(all, ({ problem, names }) =>
    names.length > 0 ? `${problem.code} ${placeKey(problem.at)}` : problem,
  );
  return [...alike.values()].map((shared) => {
    const [{ problem }] = shared;
    const same = new Set(
      shared.flatMap((other) => (other.problem.message === problem.message ? other.names : [])),
    );
    const rest = new Set(shared.flatMap(({ names }) => names).filter((name) => !same.has(name)));
    const likewise = rest.size > 0 ? `, and likewise ${list(rest)}` : "";
    return same.size > 0
      ? { ...problem, message: `${problem.message} (${list(same)}${likewise})` }
      : problem;
  });
}

/** `ether1-ether4,ether7`, cut short if it is long. */
export function listPorts(names: Iterable<string>): string {
  return cutShort(foldItems(names));
}

/** `core,tor[1-4]`, cut short if it is long. */
export function listDevices(names: Iterable<string>): string {
  return cutShort(foldNames(names));
}

export function onDevices(names: Iterable<string>): string {
  return `on ${listDevices(names)}`;
}

/** A way out for a name that is not among `known`, which `list` folds. */
export function choicesFor(
  name: string,
  known: readonly string[],
  list: (names: Iterable<string>) => string,
): string {
  const meant = suggestName(name, known);
  if (meant) return `Did you mean ${quote(meant)}?`;
  return known.length > 0 ? `Choose from ${list(known)}.` : "There are none to choose from.";
}

function cutShort(items: readonly string[]): string {
  return items.slice(0, MOST_ITEMS).join(",") + (items.length > MOST_ITEMS ? ",..." : "");
}
