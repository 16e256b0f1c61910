import type { Report } from "../../core/diagnostics/report.ts";
import {
  type Entries,
  entriesIn,
  entryAt,
  faultNode,
  given,
  hasFault,
  isNull,
  type Node,
  stringIn,
} from "../../core/node.ts";
import { quote } from "../../core/wording.ts";

/** One entry of `load`. */
export interface LoadRequest {
  readonly name: string;
  /** The path or pattern, and where it is written. */
  readonly typed: string;
  readonly at: Node;
  readonly fields: Entries;
}

/** `written`, with what `load` gives for each of the `requests`. */
export async function withLoaded(
  written: Entries,
  requests: Node,
  report: Report,
  load: (request: LoadRequest) => Promise<Node | undefined>,
): Promise<Entries> {
  const entries = new Map(written);
  for (const [name, entry] of entriesIn(requests)) {
    if (isNull(entry.value)) continue;
    const defined = given(written, name);
    if (defined) {
      report.add({
        code: "load-conflict",
        at: entry,
        message: `${quote(name)} is both loaded and written in this file`,
        hint: "Rename one. To put data on top of the loaded data, do so in a layer that extends this file.",
        related: [{ at: defined, message: "written here" }],
      });
    } else {
      const request = requestOf(name, entry.value);
      entries.set(name, entryAt(entry, (request && (await load(request))) ?? faultNode(entry)));
    }
  }
  return entries;
}

/** A malformed request is reported with the rest of the spec's shape. */
function requestOf(name: string, value: Node): LoadRequest | undefined {
  const fields = entriesIn(value);
  const at = value.kind === "map" ? fields.get("file")?.value : value;
  const typed = stringIn(at);
  return at && typed && !hasFault(value) ? { name, typed, at, fields } : undefined;
}
