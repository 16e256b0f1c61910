import { extname } from "node:path";
import { RULE_FAMILIES } from "../../src/engine/rules.ts";
import type { Rule } from "../../src/lint/rule.ts";

const INTRODUCTION = `<!-- Made from the rules by \`npm run docs\`. Edit the rules, not this page. -->

# Diagnostics

This page has every code, with an example, why it matters, and the fix. An error is a certainty, and
fails the run. A warning fails it only under \`strict\`, and
[\`lint.ignore\`](../guides/lint.md#silencing-a-warning) can silence it.`;

/** The text of `docs/reference/diagnostics.md`, before its commands are run. */
export function diagnosticsPage(): string {
  const families: [string, readonly Rule[]][] = Object.entries(RULE_FAMILIES);
  const links = (rules: readonly Rule[], severity: Rule["severity"]): string =>
    rules
      .filter((rule) => rule.severity === severity)
      .map(({ code }) => `[${code}](#${code})`)
      .join(", ");
  const index = families.map(
    ([heading, rules]) => `| ${heading} | ${links(rules, "error")} | ${links(rules, "warning")} |`,
  );
  const blocks = [
    INTRODUCTION,
    ["| topic | errors | warnings |", "|---|---|---|", ...index].join("\n"),
    ...families.flatMap(([heading, rules]) => [`## ${heading}`, ...rules.flatMap(section)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function section({ code, summary, isGuess, severity, why, fix, example }: Rule): string[] {
  const { files = {}, commands = ["tf-unfold lint spec.yaml"] } = example;
  const silence =
    isGuess && severity === "error" ? " Where it is a guess, `lint.ignore` can silence it." : "";
  return [
    `### ${code}`,
    `${summary}. ${why} **Fix:** ${fix}${silence}`,
    ...Object.entries(files).flatMap(([name, text]) => [
      `\`${name}\`:`,
      `\`\`\`${extname(name).slice(1)}\n${text.replace(/^\n/, "")}\`\`\``,
    ]),
    ["```console", ...commands.map((command) => `$ ${command}`), "```"].join("\n"),
  ];
}
