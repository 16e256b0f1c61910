import { Fault } from "../core/diagnostics/fault.ts";
import { Report } from "../core/diagnostics/report.ts";
import { toJson } from "../core/json.ts";
import { entriesIn, given, oneOrMany, scalarIn, stringIn, toValue } from "../core/node.ts";
import { quotePath } from "../core/wording.ts";
import { readSource } from "../formats/document.ts";
import type { LockRequest } from "./lock.ts";
import { LOCK_FORMAT, LOCK_MARKER } from "./write-lock.ts";

const MARKER = new RegExp(`(?:^\\s*\\{|\\n)\\s*"${LOCK_MARKER}": ?(\\d+),`);

/** The text of a lock file. On Windows, git may have checked it out with CRLF. */
export function decodeLock(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes).replaceAll("\r\n", "\n");
}

export function isLock(text: string): boolean {
  return MARKER.test(text);
}

/** The request that a lock file records, even if the rest of it has been edited or has conflicts. */
export async function requestIn(path: string, text: string): Promise<LockRequest> {
  const format = Number(MARKER.exec(text)?.[1]);
  if (format > LOCK_FORMAT) {
    throw new Fault(
      "unreadable-file",
      `${quotePath(path)} is in lock format ${format}, and this tf-unfold knows only ${LOCK_FORMAT}`,
      "Upgrade tf-unfold, and run tf-unfold vendor DIR if its modules are vendored.",
    );
  }
  const lines = new Set(text.match(/(?<=^ {2}"request": )\{.*\}(?=,$)/gm));
  const [only = text] = lines;
  const request = lines.size <= 1 ? await parseRequest(only) : undefined;
  if (request) return request;
  throw new Fault(
    "unreadable-file",
    `${quotePath(path)} ${lines.size > 1 ? "has two requests, after a merge" : "has no request that can be read"}`,
    `Write it again: tf-unfold lock SPEC --out ${path}, with the flags that it needs.`,
  );
}

/** From the request's own line, or from the whole of a file that a formatter has laid out anew. */
async function parseRequest(text: string): Promise<LockRequest | undefined> {
  const source = { name: "<lock>", text, format: "json", inline: true } as const;
  const root = await readSource(source, {}, new Report());
  const fields = entriesIn(entriesIn(root).get("request")?.value ?? root);
  const [file, device, vars, tables, maxRows] = [
    "file",
    "device",
    "vars",
    "tables",
    "max_rows",
  ].map((name) => given(fields, name)?.value);
  const path = stringIn(file);
  if (!path || vars?.kind !== "map") return undefined;
  return {
    file: path,
    device: stringIn(device),
    vars: toJson(toValue(vars)),
    tables: tables && oneOrMany(tables).map((name) => String(scalarIn(name))),
    maxRows: Number(scalarIn(maxRows)) || undefined,
  };
}
