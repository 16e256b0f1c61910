import { Fault } from "../../core/diagnostics/fault.ts";
import type { Row } from "../../core/table.ts";
import { quote, withCommas } from "../../core/wording.ts";
import { wantedBy } from "../../engine/request.ts";
import { decode } from "../../formats/decode.ts";
import { type Address, formatAddress } from "../../report/moved/address.ts";
import { addressTemplate } from "../../report/moved/address-template.ts";
import {
  changes,
  checkMoves,
  checkState,
  instanceTest,
  movedBlocks,
  type Refusal,
} from "../../report/moved/moves.ts";
import { instancesIn } from "../../report/moved/state.ts";
import { type Arguments, type Command, EXIT, UsageError } from "../command.ts";
import type { Host } from "../host.ts";
import { notice } from "../notice.ts";
import { openSpec, SPEC_FLAGS } from "../spec-operand.ts";

const MOST_DETAILS = 20;

export const command: Command = {
  operands: ["SPEC"],
  description: `Prints a moved block for each row of a table, so that resources get new addresses
and are not replaced. Both templates see key, shard and row.`,
  flags: {
    table: { value: "NAME", help: "the table whose rows are the resources" },
    from: { value: "TEMPLATE", help: "a row's address today" },
    to: { value: "TEMPLATE", help: "its new address" },
    state: { value: "FILE", help: "move only what exists, and fail if any is left behind" },
    ...SPEC_FLAGS,
  },
  examples: [`moved s.yaml --table hosts --from 'x.y["\${row.name}"]' --to 'x.y["\${key}"]'`],

  async run(args, host) {
    const [path = ""] = args.operands;
    const [table, from, to] = [needed(args, "table"), needed(args, "from"), needed(args, "to")];
    if (path === "-" && args.one("state") === "-")
      throw new UsageError("only one of SPEC and --state can be - (stdin)");
    const state = await readState(args.one("state"), host);
    const result = await openSpec(path, args, host, { tables: [wantedBy("table", table)] });
    if (!result) return EXIT.failed;

    const rows = result.tables[0]?.rows ?? [];
    const [sources, targets] = [addressesOf(rows, "from", from), addressesOf(rows, "to", to)];
    const moves = rows.map(({ key }, i) => ({
      key,
      from: formatAddress(sources[i] ?? []),
      to: formatAddress(targets[i] ?? []),
    }));
    const existing = state && new Set(state.map(formatAddress));
    const meant = state?.filter(instanceTest(sources, from)).map(formatAddress) ?? [];
    const refusal = checkMoves(moves) ?? (existing && checkState(moves, existing, meant));
    if (refusal) return refuse(refusal, host);

    host.stdout.write(
      movedBlocks(moves.filter((move) => changes(move) && (existing?.has(move.from) ?? true))),
    );
    return EXIT.fine;
  },
};

function needed(args: Arguments, flag: string): string {
  const value = args.one(flag);
  if (value === undefined) throw new UsageError(`--${flag} is missing`);
  return value;
}

async function readState(path: string | undefined, host: Host): Promise<Address[] | undefined> {
  if (path === undefined) return undefined;
  const bytes = path === "-" ? await host.stdin.read() : host.files.readOwn(path);
  const instances = instancesIn(decode(bytes, false).text);
  if (instances) return instances;
  throw new UsageError(
    `${quote(path)} is not a Terraform state`,
    "Give --state the output of terraform state pull.",
  );
}

function addressesOf(rows: readonly Row[], flag: string, template: string): Address[] {
  let where = `--${flag}`;
  try {
    const addressOf = addressTemplate(template);
    return rows.map((row) => {
      where = `--${flag}, for the row ${quote(row.key)}`;
      return addressOf(row);
    });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new UsageError(`${where}: ${error.message}`, error.hint);
  }
}

function refuse({ message, details, hint }: Refusal, { stderr }: Host): number {
  const more = details.length - MOST_DETAILS;
  const shown = details.slice(0, MOST_DETAILS);
  if (more > 0) shown.push(`and ${withCommas(more)} more`);
  stderr.write(notice(`${message}:`, hint, shown));
  return EXIT.failed;
}
