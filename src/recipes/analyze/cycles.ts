import type { Report } from "../../core/diagnostics/report.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Span } from "../../core/source.ts";

export interface Edge {
  readonly to: string;
  readonly at: Span;
}

/** Reports each cycle once, and chains that are too long. Gives the names that lead to either. */
export function checkCycles(
  graph: ReadonlyMap<string, readonly Edge[]>,
  kindOf: (names: readonly string[]) => string,
  report: Report,
): Set<string> {
  const heights = new Map<string, number>();
  const path: string[] = [];

  const visit = (name: string): number => {
    let height = 0;
    path.push(name);
    for (const { to, at } of graph.get(name) ?? []) {
      if (path.includes(to)) {
        const cycle = [...path.slice(path.indexOf(to)), to];
        const message =
          to === name
            ? `${name} depends on itself`
            : `${kindOf(cycle)} depend on each other: ${cycle.join(" -> ")}`;
        const hint = "Put the part that is needed under a name of its own, and read that instead.";
        report.add({ code: "reference-cycle", at, message, hint });
        height = Infinity;
        continue;
      }
      const below = heights.get(to) ?? (path.length > LIMITS.depth ? LIMITS.depth : visit(to));
      if (below === LIMITS.depth) {
        const message = `${kindOf(path)} lead to each other more than ${LIMITS.depth} deep`;
        report.add({ code: "limit-depth", at, message, hint: "Join some of the steps." });
      }
      height = Math.max(height, below < LIMITS.depth ? below + 1 : Infinity);
    }
    path.pop();
    heights.set(name, height);
    return height;
  };
  return new Set(
    [...graph.keys()].filter((name) => (heights.get(name) ?? visit(name)) === Infinity),
  );
}
