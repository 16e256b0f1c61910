import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { listNode, type Node, scalarNode } from "../../core/node.ts";
import type { Source } from "../../core/source.ts";
import { Composer } from "./composer.ts";
import type { YamlDialect } from "./dialect.ts";

/** Reads one YAML document. Gives undefined, or throws, if not even its outline can be trusted. */
export function readYaml(source: Source, dialect: YamlDialect, report: Report): Node | undefined {
  const documents = new Composer(source, dialect, report).documents(0);
  if (!documents) return undefined;
  const [first = scalarNode({ source, start: 0, end: 0 }, null), second] = documents;
  if (!second) return first;
  const marker = /^(?:---|\.\.\.)/gm;
  marker.lastIndex = first.end;
  const start = marker.exec(source.text)?.index ?? second.start;
  throw new Fault(
    "multiple-documents",
    "a second YAML document starts here",
    "Remove this line, or move what follows to a file of its own. In format 2, load reads all the documents of a file with documents: all.",
    { start, end: start + 3 },
  );
}

/** Reads the documents of a file as a list. */
export function readYamlStream(
  source: Source,
  dialect: YamlDialect,
  report: Report,
): Node | undefined {
  const documents = new Composer(source, dialect, report).documents(1);
  return documents && listNode({ source, start: 0, end: documents.at(-1)?.end ?? 0 }, documents);
}
