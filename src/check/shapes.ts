// What the parts of a spec look like, to know one that is misspelt or in the wrong place.
import { suggest } from "../diagnostics/suggest.ts";
import { entriesIn, given, type Node, oneOrMany, stringIn } from "../model/node.ts";
import { MODES, modeIn } from "../ports/fields.ts";

/** It has a member's fields. A `mode` of another kind, as in `stp: {mode: rstp}`, is not one. */
export function holdsMember(node: Node): boolean {
  const entries = entriesIn(node);
  const mode = stringIn(entries.get("mode")?.value) ?? "";
  return Boolean(
    modeIn(mode) ?? suggest(mode, MODES) ?? MODES.find((block) => given(entries, block)),
  );
}

export function holdsRecipe(node: Node): boolean {
  return oneOrMany(node).some((recipe) =>
    oneOrMany(entriesIn(recipe).get("each")?.value).some((loop) =>
      /\sin\s/.test(stringIn(loop) ?? ""),
    ),
  );
}
