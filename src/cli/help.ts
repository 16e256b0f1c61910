import type { Command } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function mainHelp(): string {
  return `tf-unfold turns a short spec into the flat maps that Terraform's for_each needs.

Usage: tf-unfold COMMAND [ARGUMENTS]

Commands:
${columns([...COMMANDS].map(([name, { summary }]) => [name, summary]))}

With no arguments it is an external data source, and reads a JSON query on stdin.

Flags:
  --help     show this, or a command's own help
  --version  show the version

Exit codes: 0 success; 1 errors in the spec, or a difference; 2 wrong usage.

Example:
  tf-unfold expand switch.yaml --table bridge_ports
`;
}

export function commandHelp(
  name: string,
  { operands, description, flags, examples }: Command,
): string {
  const rows = Object.entries(flags).map(([flag, { value, choices, help }]): [string, string] => [
    `--${flag} ${choices?.join("|") ?? value ?? ""}`.trim(),
    help,
  ]);
  return `Usage: tf-unfold ${name} ${operands.join(" ")}${rows.length > 0 ? " [FLAGS]" : ""}

${description}

Flags:
${columns([...rows, ["--help", "show this"]])}

${examples.length > 1 ? "Examples" : "Example"}:
${examples.map((example) => `  tf-unfold ${example}`).join("\n")}
`;
}
