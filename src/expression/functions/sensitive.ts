// The `external` protocol carries no marks, so no value here is ever sensitive or ephemeral.

import { define, type FunctionDefinition } from "./definition.ts";

const VALUE = [{ name: "value", type: "any", nullable: true }] as const;

function unchanged(name: string, remark: string): FunctionDefinition {
  return define({
    name,
    parameters: VALUE,
    description: `The value as it is${remark}`,
    example: [`${name}("a")`, '"a"'],
    weight: 0,
    body: ([value]) => value,
  });
}

export const SENSITIVE = [
  unchanged("ephemeralasnull", ", since no value in a spec is ephemeral."),
  define({
    name: "issensitive",
    parameters: VALUE,
    description: "Always false, since no value in a spec is marked as sensitive.",
    example: ['issensitive("a")', "false"],
    weight: 0,
    body: () => false,
  }),
  unchanged("nonsensitive", "."),
  unchanged(
    "sensitive",
    ". **It hides nothing:** to keep a field out of a plan's output, call `sensitive` in Terraform, on the row.",
  ),
];
