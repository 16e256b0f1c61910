import { type FunctionDefinition, signatureOf } from "../../src/expression/functions/definition.ts";
import { FAMILIES } from "../../src/expression/functions/index.ts";

const INTRODUCTION = `<!-- Made from the function table by \`npm run docs\`. Edit the table, not this page. -->

# Functions

A function with a Terraform name gives Terraform's result, apart from the
[listed differences](expressions.md#differences-from-terraform). In a signature, \`?\` marks an
argument that may be left out, and \`...\` one that may repeat.`;

/** The text of `docs/reference/functions.md`. `own` are the functions that Terraform does not have. */
export function functionsPage(own: readonly FunctionDefinition[]): string {
  const families = Object.entries({ "Only in tf-unfold": own, ...FAMILIES }).filter(
    ([, functions]) => functions.length > 0,
  );
  const contents = families.map(([heading, functions]) => {
    const links = functions.map(({ name }) => `[${name}](#${name})`);
    return `| ${heading} | ${links.join(", ")} |`;
  });
  const blocks = [
    INTRODUCTION,
    ["| family | functions |", "|---|---|", ...contents].join("\n"),
    ...families.flatMap(([heading, functions]) => [`## ${heading}`, ...functions.flatMap(entry)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function entry(definition: FunctionDefinition): string[] {
  const { name, description, example } = definition;
  return [
    `### ${name}`,
    `\`${signatureOf(definition)}\`: ${description}`,
    ["```hcl", example[0], `# ${example[1]}`, "```"].join("\n"),
  ];
}
