import { getOrMake } from "../../../core/collections.ts";
import { differInDigits, differInNumber, nearMiss } from "../../../core/diagnostics/suggest.ts";
import { entriesIn } from "../../../core/node.ts";
import { isScalar } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { placeIn } from "../../../recipes/parse/definitions.ts";
import type { RowCheck, Rule } from "../../rule.ts";
import { lookupsIn } from "./lookups.ts";

const checkRows: RowCheck = function* (trace, { recipes }) {
  for (const { path, key, holders } of lookupsIn(trace)) {
    if (!path.isOptional || path.root === "var") continue;
    const verdicts = new Map<string, boolean>();
    const isTypo = (name: string): boolean =>
      getOrMake(verdicts, name, () => !recipes.readsField(name) && resembles(name, key));
    const lacking = holders.filter((holder) => (holder.get(key) ?? null) === null);
    const suspects = lacking.flatMap((holder) =>
      [...holder].flatMap(([name, value]) =>
        !isScalar(value) && isTypo(name) ? { holder, name } : [],
      ),
    );
    // If no item has the key, one warning is enough: the typo may well be in the loop.
    const isEverywhere = lacking.length === holders.length;
    const loop = placeIn(path.loop.collection, path.expression);
    for (const { holder, name } of isEverywhere ? suspects.slice(0, 1) : suspects) {
      const at = entriesIn(trace.outermost.run.origins.nodeOf(holder)).get(name);
      yield {
        at: at ?? loop,
        message: `the loop reads ${quote(key)}, so ${quote(name)} gives no rows`,
        hint: isEverywhere
          ? `Correct the loop or the data: no item has ${quote(key)}.`
          : `Did you mean ${quote(key)}?`,
        related: at && [{ at: loop, message: "the loop" }],
      };
    }
  }
};

/** A near miss, or the singular or plural. But a host may have `ipv6` addresses and no `ipv4` ones. */
export function resembles(name: string, key: string): boolean {
  const isSibling = /\d/.test(name) && /\d/.test(key) && differInDigits(name, key);
  return !isSibling && (nearMiss(name, [key]) !== undefined || differInNumber(name, key));
}

export const misspeltCollection: Rule<"misspelt-collection"> = {
  code: "misspelt-collection",
  severity: "warning",
  summary: "An optional collection is missing, and a similar name is there",
  why: "`try` gives no rows for a typo, just as for a collection that is left out on purpose.",
  fix: "Correct the name.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  networks:
    prod: { subnets: [a, b] }
    dev: { subnet: [a] }
tables:
  subnets:
    each:
      - network in networks
      - subnet in try(network.subnets, [])
`,
    },
  },
  checkRows,
};
