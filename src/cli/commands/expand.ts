import { quotePath } from "../../core/diagnostics/suggest.ts";
import { wantedBy } from "../../engine/request.ts";
import { inChunks, isSameText } from "../../report/chunks.ts";
import { writeExpanded } from "../../report/expanded.ts";
import { printable } from "../../report/printable.ts";
import { type Command, EXIT, UsageError } from "../command.ts";
import type { Host } from "../host.ts";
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

    const { result, diagnostics, used, globs } = await unfoldOperand(path, args, host, {
      tables: name ? [wantedBy("table", name)] : undefined,
    });
    printDiagnostics(diagnostics, host);
    if (!result) return EXIT.failed;
    const tables = (name && result.tables[0]) || result.tables;
    const chunks = inChunks((write) => writeExpanded(tables, write));

    const { files, stdout } = host;
    if (out === "-") for (const chunk of chunks) stdout.write(chunk.toString());
    else if (used.has(files.identity(out)) || files.identity(out) === files.identity(path)) {
      throw new UsageError(
        `${quotePath(out)} is a file that the spec is read from`,
        "Give --out another name.",
      );
    } else if (globs.some((glob) => glob.covers(out))) {
      throw new UsageError(
        `the spec would load ${quotePath(out)} as data, since one of its patterns matches it`,
        "Give --out another folder or name, or narrow the pattern.",
      );
    } else if (args.has("check")) return check(out, Buffer.concat(chunks), host);
    else files.write(out, Buffer.concat(chunks));
    return EXIT.fine;
  },
};

function check(path: string, json: Buffer, { files, stderr }: Host): number {
  if (files.kind(path) === "other") {
    throw new UsageError(
      `--check cannot compare with ${quotePath(path)}, which is a device or a pipe`,
      "Give --out a regular file.",
    );
  }
  const old = files.kind(path) && files.readOwn(path);
  if (old && isSameText(old, json)) return EXIT.fine;
  stderr.write(
    `${printable(path)} ${old === undefined ? "does not exist" : "is out of date"}\n  help: Run the same command without --check, and commit the file.\n`,
  );
  return EXIT.failed;
}
