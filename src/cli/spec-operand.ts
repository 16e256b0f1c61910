// What the commands that read a spec have in common.

import { Fault } from "../core/diagnostics/fault.ts";
import { locate } from "../core/diagnostics/report.ts";
import { LIMITS } from "../core/limits.ts";
import { type Source, wholeFile } from "../core/source.ts";
import { quote, withCommas } from "../core/wording.ts";
import { asError } from "../engine/diagnostics.ts";
import type { Outcome, Request, Result } from "../engine/request.ts";
import { wantedBy } from "../engine/request.ts";
import { unfold } from "../engine/unfold.ts";
import { inlineSource } from "../formats/document.ts";
import { formatText } from "../report/diagnostics/text.ts";
import { type Arguments, type Flag, UsageError } from "./command.ts";
import type { Host } from "./host.ts";

export const SPEC_FLAGS: Readonly<Record<string, Flag>> = {
  var: { value: "NAME=VALUE", repeats: true, help: "set var.NAME to a string" },
  vars: {
    value: "JSON",
    repeats: true,
    help: "set variables from a JSON object; --var overrides them",
  },
  device: { value: "NAME", help: "only this device of a network" },
  "max-rows": {
    value: "N",
    help: `allow N rows in a table; the default is ${withCommas(LIMITS.rows)}`,
  },
};

export const STRICT_FLAG: Flag = { help: "fail on warnings too" };

export type Options = Pick<Request, "isCheckOnly" | "tables" | "allowsUnusedVars" | "device">;

/** The file at `path`, or stdin for `-`. Throws a `Fault` if that cannot be read. */
export async function readOperand(
  path: string,
  { stdin, files }: Host,
): Promise<{ name: string; bytes: Uint8Array }> {
  if (path === "-") return { name: "<stdin>", bytes: await stdin.read() };
  return { name: path, bytes: files.read(path) };
}

/** Runs the pipeline on the file at `path`, or on stdin for `-`. Throws if that cannot be read. */
export async function unfoldOperand(
  path: string,
  args: Arguments,
  host: Host,
  options: Options = {},
): Promise<Outcome> {
  const device = args.one("device");
  const request = {
    vars: variablesOf(args),
    device: device ? wantedBy("device", device) : undefined,
    maxRows: maxRowsOf(args),
    strict: args.has("strict"),
    ...options,
  };
  let input: { name: string; bytes: Uint8Array };
  try {
    input = await readOperand(path, host);
  } catch (error) {
    // A file that is too large is a fault of the spec, not of the command line.
    if (!(error instanceof Fault) || error.code !== "limit-file-size") throw error;
    return {
      diagnostics: [asError(locate(error, wholeFile(path), ""))],
      result: undefined,
      used: new Set(),
      globs: [],
      missing: [],
    };
  }
  const outcome = await unfold({ ...request, inputs: [input] }, host.files);
  return outcome.result
    ? outcome
    : (await import("./import/config-as-spec.ts")).unlessConfig(outcome, input);
}

/** The same, with the diagnostics printed on stderr. Undefined if the spec fails. */
export async function openSpec(
  path: string,
  args: Arguments,
  host: Host,
  options?: Options,
): Promise<Result | undefined> {
  const { diagnostics, result } = await unfoldOperand(path, args, host, options);
  printDiagnostics(diagnostics, host);
  return result;
}

export function printDiagnostics(diagnostics: Outcome["diagnostics"], { stderr }: Host): void {
  if (diagnostics.length > 0) stderr.write(formatText(diagnostics, stderr.hasColour()));
}

export function variablesOf(args: Arguments): Source[] {
  const objects = args.all("vars").map((text) => {
    const source = inlineSource("<--vars>", text);
    if (source.format === "json" && text.trimStart().startsWith("{")) return source;
    throw new UsageError(
      `--vars needs a JSON object, not ${quote(text)}`,
      `Write --vars '{"count": 2}'. For a string, --var name=value will do.`,
    );
  });
  const strings = args.all("var").map((text) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (name) return inlineSource("<--var>", JSON.stringify({ [name]: value }));
    throw new UsageError(
      `--var needs NAME=VALUE, not ${quote(text)}`,
      "Write --var environment=prod.",
    );
  });
  return [...objects, ...strings];
}

export function maxRowsOf(args: Arguments): number | undefined {
  const text = args.one("max-rows");
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new UsageError(`--max-rows needs a whole number from 1, not ${quote(text)}`);
}
