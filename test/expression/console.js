import { execFileSync } from "node:child_process";
import { Fault } from "../../src/core/diagnostics/fault.ts";
import { scratch } from "../support/scratch.js";
import { terraformEnvironment } from "../support/terraform.js";
import { outcome } from "./run.js";

export const ERROR = "error";

/**
 * An expression for the value as JSON, then for what JSON hides: whether it is a tuple or object
 * rather than a list or map, and whether it is a set.
 */
function probe(expression) {
  return `[for v in [(\n${expression}\n)] : "\${jsonencode(v)} \${join("", [
    try(v == [for x in v : x], false) ? "T" : "",
    try(v == { for k, x in v : k => x }, false) ? "O" : "",
    try([for k, x in v : k] == [for x in v : x] && !can(v[0]), false) ? "S" : "",
  ])}"][0]`;
}

/** One call answers them all. Inside `templatestring`, even a syntax error can be caught. */
function terraformAnswers(expressions) {
  const templates = expressions.map((expression) => `\${${probe(expression)}}`);
  const input = `[for t in jsondecode(file("templates.json")) : base64encode(try(templatestring(t, {}), "${ERROR}"))]`;
  return askConsole(input, expressions.length, { "templates.json": JSON.stringify(templates) });
}

/** Both answers to each expression of one line, for those that may not stand in a `templatestring`. */
export function compareDirectly(expressions) {
  const texts = expressions.map((expression) => `try(jsonencode(${expression}), "${ERROR}")`);
  const input = `[${texts.map((text) => `base64encode(${text})`).join(", ")}]`;
  return askConsole(input, texts.length, {}).map((terraform, index) => ({
    expression: expressions[index],
    terraform,
    ours: outcome(texts[index]),
  }));
}

/** `input` gives a list of strings in Base64. */
function askConsole(input, count, files) {
  const output = execFileSync("terraform", ["console", "-no-color"], {
    cwd: scratch(files),
    env: terraformEnvironment(),
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const lines = output.trim().split("\n").slice(1, -1);
  if (lines.length !== count) throw new Error(`terraform console said:\n${output}`);
  return lines.map((line) =>
    line.includes('"') ? Buffer.from(line.split('"')[1], "base64").toString() : line.trim(),
  );
}

function ourAnswer(expression) {
  const result = outcome(probe(expression));
  return result instanceof Fault ? ERROR : result;
}

/** Both answers to each expression. */
export function compare(expressions) {
  return terraformAnswers(expressions).map((terraform, index) => {
    const expression = expressions[index];
    return { expression, terraform, ours: ourAnswer(expression) };
  });
}

export function disagreements(answers) {
  return answers.filter(({ terraform, ours }) => terraform !== ours);
}
