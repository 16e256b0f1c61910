import type { Diagnostic } from "../../core/diagnostics/finding.ts";
import { wholeFile } from "../../core/source.ts";
import { asError, failsRun } from "../../engine/diagnostics.ts";
import { findCandidates } from "../../engine/find-specs.ts";
import { type LintResult, lintSpecs } from "../../engine/lint-specs.ts";
import { formatGithub } from "../../report/diagnostics/github.ts";
import { formatJson } from "../../report/diagnostics/json.ts";
import { formatSarif } from "../../report/diagnostics/sarif.ts";
import { formatSummary } from "../../report/diagnostics/summary.ts";
import { formatText } from "../../report/diagnostics/text.ts";
import { printable } from "../../report/printable.ts";
import { type Command, EXIT } from "../command.ts";
import { SPEC_FLAGS, STRICT_FLAG, unfoldOperand } from "../spec-operand.ts";

type Formatter = (result: LintResult, colour: boolean) => string;

const FORMATS: Readonly<Record<string, Formatter>> = {
  text: (result, colour) =>
    [formatText(result.diagnostics, colour), formatSummary(result)].filter(Boolean).join("\n"),
  json: formatJson,
  github: (result) => formatGithub(result.diagnostics) + formatSummary(result),
  sarif: formatSarif,
  specs: ({ paths }) => paths.map((path) => `${printable(path)}\n`).join(""),
};

export const command: Command = {
  operands: ["PATH..."],
  description: `Checks each spec as a plan would. A folder is searched for specs, and - is stdin.
Every file with a tf-unfold: 2 line is checked on its own. Any other file that a
spec extends or loads is checked only as a part of that spec.`,
  flags: {
    strict: STRICT_FLAG,
    format: {
      choices: Object.keys(FORMATS),
      help: "how to print the diagnostics; specs lists the specs",
    },
    exclude: { value: "PATTERN", repeats: true, help: "skip the files and folders that match" },
    ...SPEC_FLAGS,
  },
  examples: ["lint switch.yaml", "lint . --strict --format github --exclude ansible"],

  async run(args, host) {
    const { files, stdout } = host;
    const candidates = findCandidates(args.operands, args.all("exclude"), files);
    const found = await lintSpecs(
      candidates,
      (path) => unfoldOperand(path, args, host, { isCheckOnly: true }),
      files,
    );
    const result =
      found.paths.length > 0 ? found : { ...found, diagnostics: [noSpecs(args.operands)] };

    const format = FORMATS[args.one("format") ?? ""] as Formatter;
    stdout.write(format(result, stdout.hasColour()));
    return failsRun(result.diagnostics, args.has("strict")) ? EXIT.failed : EXIT.fine;
  },
};

function noSpecs(operands: readonly string[]): Diagnostic {
  return asError({
    code: "no-specs",
    at: wholeFile(operands.join(", ")),
    message: "no spec was found here",
    hint: "A spec is a YAML or JSON file that has tf-unfold: 2. Name any other file to check it, unless it is a lock file or excluded.",
  });
}
