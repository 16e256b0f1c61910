import type { Report } from "../core/diagnostics/report.ts";
import { suggest } from "../core/diagnostics/suggest.ts";
import { mergeEntries } from "../core/merge.ts";
import { type Entries, entriesIn, toValue } from "../core/node.ts";
import type { Source } from "../core/source.ts";
import { kindOf } from "../core/value.ts";
import { quote } from "../core/wording.ts";
import { readSource } from "../formats/document.ts";

/** The caller's variables. Undefined if they are malformed, which has then been reported. */
export async function readVariables(
  sources: readonly Source[],
  parent: Report,
): Promise<Entries | undefined> {
  const report = parent.forStage();
  const layers: Entries[] = [];
  for (const source of sources) {
    // jsonencode(null) is how Terraform says "none".
    const root = source.text.trim() === "null" ? undefined : await readSource(source, {}, report);
    if (root && root.kind !== "map") {
      const message = `the variables must be a JSON object, not ${kindOf(toValue(root))}`;
      report.add({
        code: "invalid-query",
        at: root,
        message,
        hint: 'Write them as {"environment": "prod"}.',
      });
    }
    layers.push(entriesIn(root));
  }
  return report.failed ? undefined : mergeEntries(layers);
}

/** A variable that the spec has no use for is most likely a misspelling of one that it has. */
export function checkVariables(
  given: Entries,
  declared: Entries,
  isRead: (name: string) => boolean,
  report: Report,
): void {
  for (const [name, at] of given) {
    if (declared.has(name) || isRead(name)) continue;
    const meant = suggest(name, declared.keys());
    report.add({
      code: "unknown-variable",
      at,
      message: `the spec neither declares nor reads the variable ${quote(name)}`,
      hint: meant
        ? `Did you mean ${quote(meant)}?`
        : "Check its spelling, or declare it under vars.",
    });
  }
}
