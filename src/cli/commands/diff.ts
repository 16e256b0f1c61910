import { basename } from "node:path";
import { getOrMake } from "../../core/collections.ts";
import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { quote } from "../../core/wording.ts";
import type { Outcome, Result } from "../../engine/request.ts";
import { wantedBy } from "../../engine/request.ts";
import { baseOf } from "../../engine/select.ts";
import { PLATFORM_TABLES } from "../../platforms/tables.ts";
import { compare } from "../../report/diff/compare.ts";
import { diffJson } from "../../report/diff/json.ts";
import { diffMarkdown } from "../../report/diff/markdown.ts";
import { isChanged, type TableDiff } from "../../report/diff/tables.ts";
import { diffText } from "../../report/diff/text.ts";
import { type Arguments, type Command, EXIT, UsageError } from "../command.ts";
import type { Host } from "../host.ts";
import { configsAmong, openConfigs } from "../import/config-operands.ts";
import { notice } from "../notice.ts";
import { type Options, printDiagnostics, SPEC_FLAGS, unfoldOperand } from "../spec-operand.ts";

export const command: Command = {
  operands: ["OLD", "NEW"],
  description: `Says what changes on each port, and which keys Terraform would destroy, change
or add in each table. OLD and NEW are specs, or the configs of running switches.
One of them may be - for stdin.`,
  flags: {
    format: { choices: ["text", "markdown", "json"], help: "markdown fits a pull request comment" },
    table: { value: "NAME", repeats: true, help: "only the keys of this table" },
    "exit-code": { help: "exit 1 if any key or row differs" },
    ...SPEC_FLAGS,
  },
  examples: [
    "diff old/switch.yaml switch.yaml",
    "diff old/switch.yaml switch.yaml --table bridge_ports --format markdown",
    "diff switch.rsc switch.yaml --exit-code",
  ],

  async run(args, host) {
    const again = rereadable(host);
    const configs = await configsAmong(args, again);
    const hasConfig = configs.some(Boolean);
    const [old, now] = await (hasConfig
      ? openConfigs(configs, args, again)
      : openSpecs(args, again));
    if (!old || !now) return EXIT.failed;

    const whole = compare(old, now, hasConfig);
    const diff = { ...whole, tables: chosen(whole.tables, namedTables(args)) };
    const [format, { stdout }] = [args.one("format"), host];
    if (format === "json") stdout.write(diffJson(diff));
    else if (format === "markdown") stdout.write(diffMarkdown(diff));
    else stdout.write(diffText(diff, stdout.hasColour()));
    return args.has("exit-code") && diff.tables.some(isChanged) ? EXIT.failed : EXIT.fine;
  },
};

/** Prints their diagnostics. There are no results after an error. */
async function openSpecs(args: Arguments, host: Host): Promise<Result[]> {
  const [old, now] = await unfoldBoth(args, host);
  // The warnings of the old spec are either repeated by the new one, or fixed.
  printDiagnostics([...(old.result ? [] : old.diagnostics), ...now.diagnostics], host);
  if (!old.result || !now.result) return [];
  if (args.operands.includes("-")) warnOfSharedFiles(old, now, host);
  warnOfUnlikeKeys(old.result, now.result, host);
  return [old.result, now.result];
}

/** A variable or the device may belong to one spec only. One that neither has is a typo. */
async function unfoldBoth(args: Arguments, host: Host): Promise<[Outcome, Outcome]> {
  const [oldPath = "", newPath = ""] = args.operands;
  // A platform's tables are computed only on request.
  const named = namedTables(args);
  const isOnRequest = PLATFORM_TABLES.some(({ name }) => named.includes(name));
  const tables = isOnRequest
    ? [...new Set(named)].map((name) => wantedBy("table", name))
    : undefined;
  const open = (path: string, options: Options = {}): Promise<Outcome> =>
    unfoldOperand(path, args, host, { tables, ...options });
  const unknownIn = ({ diagnostics }: Outcome): string[] =>
    diagnostics.filter(({ code }) => code === "unknown-variable").map(({ message }) => message);
  const lacksDevice = ({ diagnostics }: Outcome): boolean =>
    diagnostics.some(({ code, at }) => code === "unknown-device" && at.source.inline);
  /** A spec of one switch stands for the device. A network without it has none of its rows. */
  const withoutDevice = async (path: string): Promise<Outcome> => {
    const outcome = await open(path, {
      device: undefined,
      allowsUnusedVars: true,
      isCheckOnly: true,
    });
    return outcome.result?.network?.isSingle === false ? { ...outcome, result: NOTHING } : outcome;
  };

  const [old, now] = [await open(oldPath), await open(newPath)];
  if (lacksDevice(old) !== lacksDevice(now))
    return lacksDevice(old)
      ? [await withoutDevice(oldPath), now]
      : [old, await withoutDevice(newPath)];
  const [inOld, inNew] = [unknownIn(old), unknownIn(now)];
  const isOnlyInOld = inNew.length > 0 && !inNew.some((message) => inOld.includes(message));
  return [
    inOld.length > 0 ? await open(oldPath, { allowsUnusedVars: true }) : old,
    isOnlyInOld ? await open(newPath, { allowsUnusedVars: true }) : now,
  ];
}

const NOTHING: Result = { network: undefined, ports: undefined, tables: [], recipes: new Set() };

function warnOfUnlikeKeys(old: Result, now: Result, { stderr }: Host): void {
  if (!old.network || !now.network || old.network.isSingle === now.network.isSingle) return;
  stderr.write(
    notice(
      "warning: only one of the specs has devices, so they share no keys",
      "To compare the switch with one device of the network, add --device NAME.",
    ),
  );
}

/** A spec that is piped from git still reads today's files, which hides any change to those. */
function warnOfSharedFiles(old: Outcome, now: Outcome, { stderr }: Host): void {
  const shared = [...old.used].filter((file) => now.used.has(file));
  if (shared.length === 0) return;
  const names = shared.map((file) => basename(file)).join(", ");
  stderr.write(
    notice(
      `warning: both specs read the same ${names}, so no change made there can show`,
      "To compare with a git revision, unpack all of it and name the old spec by its path.",
    ),
  );
}

/** Stdin and named pipes give their content only once. */
function rereadable(host: Host): Host {
  const contents = new Map<string, Uint8Array>();
  let stdin: Promise<Uint8Array> | undefined;
  return {
    ...host,
    stdin: { ...host.stdin, read: () => (stdin ??= host.stdin.read()) },
    files: {
      ...host.files,
      read: (path) => getOrMake(contents, path, () => host.files.read(path)),
    },
  };
}

function namedTables(args: Arguments): string[] {
  return args.all("table").map((name) => baseOf(name.normalize()));
}

function chosen(tables: readonly TableDiff[], wanted: readonly string[]): readonly TableDiff[] {
  const known = tables.map(({ name }) => name);
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`neither spec has a table ${quote(unknown)}`, didYouMean(unknown, known));
  return wanted.length > 0 ? tables.filter(({ name }) => wanted.includes(name)) : tables;
}
