import { printable } from "../report/printable.ts";

/**
 * A message for stderr that has no place in a file. Every line but the first starts with a space,
 * since Terraform re-wraps those that do not.
 */
export function notice(message: string, hint: string, details: readonly string[] = []): string {
  const lines = [
    `tf-unfold: ${message}`,
    ...details.map((line) => `    ${line}`),
    `  help: ${hint}`,
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}
