import { groupBy } from "../../core/collections.ts";
import { type Diagnostic, identityOf } from "../../core/diagnostics/finding.ts";
import { compareText } from "../../core/order.ts";
import { wholeFile } from "../../core/source.ts";
import { basesOfBroken, findSpecs } from "../../engine/find-specs.ts";
import type { Outcome } from "../../engine/request.ts";
import { formatGithub } from "../../report/diagnostics/github.ts";
import { formatJson } from "../../report/diagnostics/json.ts";
import { formatSarif } from "../../report/diagnostics/sarif.ts";
import { formatText } from "../../report/diagnostics/text.ts";
import { counted } from "../../report/printable.ts";
import { type Command, EXIT } from "../command.ts";
import type { Host } from "../host.ts";
import { SPEC_FLAGS, STRICT_FLAG, unfoldOperand } from "../spec-operand.ts";

type Format = (diagnostics: readonly Diagnostic[], specs: number, colour: boolean) => string;

const FORMATS: Readonly<Record<string, Format>> = {
  text: (diagnostics, specs, colour) =>
    `${formatText(diagnostics, colour)}${diagnostics.length > 0 ? "\n" : ""}${summary(diagnostics, specs)}`,
  json: formatJson,
  github: (diagnostics, specs) => formatGithub(diagnostics) + summary(diagnostics, specs),
  sarif: formatSarif,
};

const MOST_TRIGGERS = 5;

type Checked = Pick<Outcome, "diagnostics" | "used"> & {
  readonly path: string;
  readonly identity: string;
};

export const command: Command = {
  operands: ["PATH..."],
  description: `Checks each spec as a plan would. A folder is searched for specs, and - is stdin.
A file that another one extends or loads is checked as part of that one.`,
  flags: {
    strict: STRICT_FLAG,
    format: { choices: Object.keys(FORMATS), help: "how to print the diagnostics" },
    ...SPEC_FLAGS,
  },
  examples: ["lint switch.yaml", "lint . --strict --format github"],

  async run(args, host) {
    const checked: Checked[] = [];
    for (const [identity, path] of await pathsOf(args.operands, host)) {
      const { diagnostics, used } = await unfoldOperand(path, args, host);
      // A spec that does not parse still stands for its layers, which may be incomplete alone.
      const isBroken = used.size === 0 && diagnostics.length > 0;
      const parts = isBroken ? new Set(basesOfBroken(path, host.files)) : used;
      checked.push({ path, identity, diagnostics, used: parts });
    }
    const specs = standalone(checked);
    const diagnostics =
      specs.length > 0 ? combined(specs, host) : [noSpecs(args.operands.join(", "))];

    const format = FORMATS[args.one("format") ?? ""] as Format;
    host.stdout.write(format(diagnostics, specs.length, host.stdout.hasColour()));
    return diagnostics.some(({ severity }) => severity === "error" || args.has("strict"))
      ? EXIT.failed
      : EXIT.fine;
  },
};

/** Identity -> path, so that a file that is named twice is checked once. */
async function pathsOf(operands: readonly string[], { files }: Host): Promise<Map<string, string>> {
  const paths = new Map<string, string>();
  for (const operand of operands) {
    const found =
      operand !== "-" && files.kind(operand) === "folder"
        ? await findSpecs(operand, files)
        : [operand];
    for (const path of found)
      if (!paths.has(files.identity(path))) paths.set(files.identity(path), path);
  }
  return paths;
}

/** The specs that are no part of another. Of those that extend each other, the first stands for all. */
function standalone(checked: readonly Checked[]): Checked[] {
  const parts = new Set(
    checked.flatMap(({ used, identity }) => [...used].filter((other) => other !== identity)),
  );
  const specs = new Set(checked.filter(({ identity }) => !parts.has(identity)));
  const covered = new Set([...specs].flatMap(({ used }) => [...used]));
  for (const spec of checked) {
    if (specs.has(spec) || covered.has(spec.identity) || !spec.used.has(spec.identity)) continue;
    specs.add(spec);
    for (const identity of spec.used) covered.add(identity);
  }
  return checked.filter((spec) => specs.has(spec));
}

/** A shared layer's fault counts once. A variable is spare only if no spec takes it. */
function combined(specs: readonly Checked[], { files }: Host): Diagnostic[] {
  const repeats = groupBy(
    specs.flatMap((spec) => spec.diagnostics.map((diagnostic) => ({ spec, diagnostic }))),
    ({ diagnostic }) => identityOf(diagnostic),
  );
  const users = groupBy(
    specs.flatMap(({ used }) => [...used]),
    (identity) => identity,
  );
  return [...repeats.values()].flatMap((found) => {
    const [{ diagnostic }] = found;
    const { code, at, related = [] } = diagnostic;
    if (at.source.inline)
      return code !== "unknown-variable" || found.length === specs.length ? diagnostic : [];
    if (found.length >= (users.get(files.identity(at.source.name))?.length ?? 0)) return diagnostic;
    // The layer is fine in other specs, so the text to edit may well be in these.
    const triggers = found.slice(0, MOST_TRIGGERS).map(({ spec }) => ({
      at: wholeFile(spec.path),
      message: "it shows when this spec is checked",
    }));
    return { ...diagnostic, related: [...related, ...triggers] };
  });
}

function noSpecs(where: string): Diagnostic {
  return {
    severity: "error",
    code: "no-specs",
    at: wholeFile(where),
    message: "no spec was found here",
    hint: "A spec is a YAML or JSON file with ethernet_interfaces, bridge_interfaces or tables. Name a file to check it regardless.",
  };
}

function summary(diagnostics: readonly Diagnostic[], specs: number): string {
  const bySeverity = groupBy(diagnostics, ({ severity }) => severity);
  const counts = [...bySeverity]
    .sort(([a], [b]) => compareText(a, b))
    .map(([severity, { length }]) => counted(length, severity));
  return `Checked ${counted(specs, "spec")}: ${counts.join(", ") || "no problems"}.\n`;
}
