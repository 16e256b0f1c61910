import { Fault } from "../../core/diagnostics/fault.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Row } from "../../core/table.ts";
import type { Value } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { Budget } from "../../expression/evaluate/budget.ts";
import { evaluate } from "../../expression/evaluate/evaluate.ts";
import { TERRAFORM_FUNCTIONS } from "../../expression/functions/index.ts";
import { parseTemplate } from "../../expression/syntax/parse.ts";
import { references } from "../../expression/syntax/references.ts";
import { asString } from "../../expression/types/primitives.ts";
import { type Address, isModule, parseSteps } from "./address.ts";

const FUNCTIONS = new Map(TERRAFORM_FUNCTIONS.map((definition) => [definition.name, definition]));
const NAMES = ["key", "shard", "row"];

/** From a row to the address that `template` gives it. This and its result throw a `Fault`. */
export function addressTemplate(template: string): (row: Row) => Address {
  const whole = parseTemplate(template);
  const used = references(whole).map(({ name }) => name);
  const unknown = used.find((name) => !NAMES.includes(name));
  if (unknown)
    throw failure(`there is no name ${quote(unknown)}`, "A template sees key, shard and row.");
  const parts = whole.kind === "template" ? whole.parts : [whole];

  return ({ key, shard, value }) => {
    if (shard === undefined && used.includes("shard"))
      throw failure("the table has no shards", "Take shard out of the template.");
    const scope = new Map<string, Value>(Object.entries({ key, shard: shard ?? null, row: value }));
    const context = {
      functions: FUNCTIONS,
      budget: new Budget(LIMITS.steps),
      strictEquality: true,
    };
    let text = "";
    for (const part of parts) {
      const piece = asString(evaluate(part, scope, context), "a part of the address");
      text += part.kind !== "literal" && endsInQuotes(text) ? escaped(piece) : piece;
    }
    return parseAddress(text);
  };
}

function endsInQuotes(text: string): boolean {
  return text.replace(/\\./gs, "").split('"').length % 2 === 0;
}

/** A row's text stays text between the quotes of an instance key. */
function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1).replaceAll("$", "\\u0024").replaceAll("%", "\\u0025");
}

function parseAddress(text: string): Address {
  const steps = parseSteps(text);
  if (steps?.every((step, i) => isModule(step) === i < steps.length - 1)) return steps;
  throw failure(
    `${quote(text)} is not the address of a resource`,
    "Write it as 'TYPE.NAME[\"${key}\"]', in single quotes, so that the shell leaves it alone.",
  );
}

function failure(message: string, hint: string): Fault {
  return new Fault("evaluation-failed", message, hint);
}
