import { Fault } from "../../core/diagnostics/fault.ts";
import { locate, type Report } from "../../core/diagnostics/report.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Entries, entriesIn, given, type Node, oneOrMany, stringIn } from "../../core/node.ts";
import { textOf } from "../../core/source.ts";
import { parseLoop } from "../../expression/syntax/parse.ts";
import type { Comprehension, Let, Loop } from "./definitions.ts";
import { unfoldComments } from "./folded-comments.ts";
import { type ParseOptions, parseCondition, parseValue } from "./parse-code.ts";

/** Parses the fields that recipes and checks have in common: `each`, `let` and `where`. */
export function parseLoops(
  fields: Entries,
  options: ParseOptions,
): Omit<Comprehension, "at" | "body"> {
  const { report } = options;
  const each = oneOrMany(fields.get("each")?.value);
  const tooMany = each[LIMITS.depth];
  if (tooMany) {
    const message = `each has more than ${LIMITS.depth} loops`;
    report.add({ code: "limit-depth", at: tooMany, message, hint: "Use fewer loops." });
  }
  const loops = parseEach(each.slice(0, LIMITS.depth), report);
  const lets = new Map<string, Let>();
  for (const [name, entry] of entriesIn(fields.get("let")?.value))
    lets.set(name, { at: entry, template: parseValue(entry.value, options) });

  const hidesNames = [...fields].some(
    ([name, { value }]) =>
      value.kind === "fault" && (name === "let" || suggest(name, ["let", "each"])),
  );
  return {
    loops,
    lets,
    where: parseCondition(given(fields, "where")?.value, report),
    hasAllNames: loops.length === each.length && !hidesNames,
  };
}

/** Stops at a loop that YAML has cut at a comma, as in `[k, v in map]`: the rest are its pieces. */
function parseEach(nodes: readonly Node[], report: Report): Loop[] {
  const loops: Loop[] = [];
  for (const at of nodes) {
    const written = stringIn(at);
    if (written === undefined) continue;
    const text = unfoldComments(written, at, "code");
    try {
      const { collection: expression, ...names } = parseLoop(text);
      loops.push({ ...names, collection: { kind: "code", expression, text, at } });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const finding = locate(error, at, text);
      const isCut =
        textOf(at) === text && at.source.text[at.end] === "," && /^[\w-]+$|\([^)]*$/.test(text);
      if (isCut) {
        const hint =
          'In [...] a comma ends the item. Put the loop in quotes, as in ["k, v in map"], or on a line of its own after "- ".';
        report.add({ ...finding, hint });
        break;
      }
      const isFor = /^for\s/.test(text);
      report.add(isFor ? { ...finding, hint: "Leave out for: write item in list." } : finding);
    }
  }
  return loops;
}
