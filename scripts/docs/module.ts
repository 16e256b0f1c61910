// The inputs and outputs in a module's README. It reads HCL as `terraform fmt` lays it out.
import { readdirSync } from "node:fs";
import { readText } from "../project.ts";

const PLACE = /(?<=^<!-- inputs and outputs -->\n).*?(?=^<!-- end -->)/ms;
const BLOCK = /^(variable|output) "([\w-]+)" \{\n(.*?)^\}/gms;

/** The README of the module in `folder`, with its tables between their markers. */
export function withInputsAndOutputs(page: string, folder: string): string {
  if (!PLACE.test(page)) return page;
  const hcl = readdirSync(folder)
    .filter((name) => name.endsWith(".tf"))
    .sort()
    .map((name) => readText(`${folder}/${name}`));
  const inputs: string[][] = [];
  const outputs: string[][] = [];
  for (const [, kind, name = "", body = ""] of hcl.join("\n").matchAll(BLOCK)) {
    const description = attribute(body, "description");
    if (!description?.startsWith('"'))
      throw new Error(`${folder}: the ${kind} ${name} needs a description on one line`);
    const text: string = JSON.parse(description).replaceAll("$${", "${");
    const [type, fallback] = [attribute(body, "type") ?? "any", attribute(body, "default")];
    if (kind === "output") outputs.push([code(name), text]);
    else inputs.push([code(name), code(type), fallback ? code(fallback) : "required", text]);
  }
  const tables = [
    section("Inputs", ["name", "type", "default", "description"], inputs),
    section("Outputs", ["name", "description"], outputs),
  ];
  return page.replace(PLACE, () => `\n${tables.join("")}`);
}

/** The expression of an attribute of the block itself, on one line. */
function attribute(body: string, name: string): string | undefined {
  const expression = new RegExp(`^  ${name} += (.*[[({]\\n[^]*?^  [\\])}]+|.*)`, "m").exec(body);
  return expression?.[1]
    ?.replace(/(?<=[[({])\n\s*|,?\n\s*(?=[\])}])/g, "")
    .replace(/,?\n\s*/g, ", ");
}

function code(text: string): string {
  return `\`${text}\``;
}

function section(title: string, header: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
  return `## ${title}\n\n${line(header)}|${"---|".repeat(header.length)}\n${rows.map(line).join("")}\n`;
}
