import { quotePath } from "../../core/wording.ts";
import { type Outcome, wantedBy } from "../../engine/request.ts";
import { inChunks, isSameText } from "../../report/chunks.ts";
import { writeExpanded } from "../../report/expanded.ts";
import type { Files } from "../../spec/files.ts";
import { type Command, EXIT, UsageError } from "../command.ts";
import type { Host } from "../host.ts";
import { notice } from "../notice.ts";
import { printDiagnostics, SPEC_FLAGS, STRICT_FLAG, unfoldOperand } from "../spec-operand.ts";

export const command: Command = {
  operands: ["SPEC"],
  description: `Writes every table as JSON: table -> key -> row. With --table, key -> row.
SPEC is a YAML or JSON file, or - for stdin.`,
  flags: {
    table: { value: "NAME", help: "only this table, or its view NAME.shards" },
    out: { value: "FILE", help: "write to FILE, whole or not at all" },
    check: { help: "write nothing, and exit 1 unless the --out file is current" },
    strict: STRICT_FLAG,
    ...SPEC_FLAGS,
  },
  examples: [
    "expand switch.yaml --table bridge_ports",
    "expand switch.yaml --out switch.json --check",
  ],

  async run(args, host) {
    const [path = ""] = args.operands;
    const [name, out = "-"] = [args.one("table"), args.one("out")];
    if (args.has("check") && out === "-")
      throw new UsageError("--check needs --out FILE, the file to check");

    const outcome = await unfoldOperand(path, args, host, {
      tables: name ? [wantedBy("table", name)] : undefined,
    });
    const { result, diagnostics } = outcome;
    printDiagnostics(diagnostics, host);
    if (!result) return EXIT.failed;
    const tables = (name && result.tables[0]) || result.tables;
    const chunks = inChunks((write) => writeExpanded(tables, write));

    if (out === "-") {
      for (const chunk of chunks) host.stdout.write(chunk.toString());
      return EXIT.fine;
    }
    refuseInput(out, path, outcome, host.files);
    if (args.has("check")) return check(out, Buffer.concat(chunks), host);
    host.files.write(out, Buffer.concat(chunks));
    return EXIT.fine;
  },
};

/** Throws if the spec at `path` reads `out`, or would once that is written. */
function refuseInput(
  out: string,
  path: string,
  { used, missing, globs }: Outcome,
  files: Files,
): void {
  const inputs = [...used, ...[path, ...missing].map((input) => files.identity(input))];
  if (inputs.includes(files.identity(out))) {
    throw new UsageError(
      `${quotePath(out)} is a file that the spec is read from`,
      "Give --out another name.",
    );
  }
  if (globs.some((glob) => glob.covers(out))) {
    throw new UsageError(
      `the spec would load ${quotePath(out)} as data, since one of its patterns matches it`,
      "Give --out another folder or name, or narrow the pattern.",
    );
  }
}

function check(path: string, json: Buffer, { files, stderr }: Host): number {
  if (files.kind(path) === "other") {
    throw new UsageError(
      `--check cannot compare with ${quotePath(path)}, which is a device or a pipe`,
      "Give --out a regular file.",
    );
  }
  const old = files.kind(path) && files.readOwn(path);
  if (old && isSameText(old, json)) return EXIT.fine;
  const state = old === undefined ? "does not exist" : "is out of date";
  const hint = "Run the same command without --check, and commit the file.";
  stderr.write(notice(`${path} ${state}`, hint));
  return EXIT.failed;
}
