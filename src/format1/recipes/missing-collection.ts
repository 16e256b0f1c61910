import type { Problem } from "../../core/diagnostics/finding.ts";
import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { entriesIn } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import type { RowCheck } from "../../lint/rule.ts";
import type { ChildLoop } from "../../recipes/analyze/paths.ts";
import { placeIn } from "../../recipes/parse/definitions.ts";
import type { Origins } from "../../recipes/run/origins.ts";
import { type Suspect, surveysOf, tryHint } from "./survey.ts";

/** The child collections that no item has, or that some item has a near miss of. */
export const findMissingChildren: RowCheck = function* (trace, { recipes }) {
  for (const { child, furthest, keys, suspects } of surveysOf(trace, recipes)) {
    const name = child.keys[furthest];
    if (name === undefined) {
      for (const suspect of suspects) yield problemOf(suspect, child, trace.outermost.run.origins);
      continue;
    }
    yield {
      at: placeIn(child.loop.collection, child.expression),
      message: `no ${child.root} has ${quote(name)}`,
      hint: `${keys.size > 0 ? didYouMean(name, keys) : "They are all empty."} ${tryHint(child)}`,
    };
  }
};

function problemOf({ map, key, name }: Suspect, child: ChildLoop, origins: Origins): Problem {
  const { root, loop } = child;
  const place = entriesIn(origins.nodeOf(map)).get(key);
  const [cause, fix] =
    key === name
      ? [`${quote(key)} stands beside each ${root}, not inside one`, `Indent it under its ${root}.`]
      : [
          `this ${root} has ${quote(key)} where others have ${quote(name)}`,
          `Did you mean ${quote(name)}?`,
        ];
  return {
    at: place ?? loop.collection.at,
    message: `${cause}, so it would give no rows`,
    hint: `${fix} ${tryHint(child)}`,
    related: place && [{ at: loop.collection.at, message: "the loop" }],
  };
}
