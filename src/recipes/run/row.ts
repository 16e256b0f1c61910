import { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { mergeValues } from "../../core/merge.ts";
import { isMap, isScalar, kindOf, type Value, type ValueMap } from "../../core/value.ts";
import { isClosed } from "../../expression/evaluate/access.ts";
import { checkKey } from "../../expression/evaluate/budget.ts";
import { normalize } from "../../expression/text/text.ts";
import { equal } from "../../expression/types/equal.ts";
import type { Loop } from "../parse/recipe.ts";
import { CodeFault, PlacedFault } from "./placed-fault.ts";
import { runKey, runTemplate } from "./run-code.ts";
import type { Step, Turn } from "./turn.ts";

export function keyOf(turn: Turn): string {
  const { recipe, context } = turn.run;
  return recipe.key
    ? runKey(recipe.key, "the key", turn, context)
    : checkKey(normalize(turn.steps().map(keyPart).join(recipe.separator)));
}

export function shardOf(turn: Turn): string | undefined {
  const { recipe, context } = turn.run;
  return recipe.shard && runKey(recipe.shard, "the shard", turn, context);
}

function keyPart({ loop, collection, key, item }: Step): string {
  if (isMap(collection)) return String(key);
  if (item !== null && isScalar(item)) return String(item);
  const field = isMap(item)
    ? (["name", "id"].find((name) => item.has(name)) ?? item.keys().next().value)
    : undefined;
  const hint =
    item === null
      ? `Remove it, or leave it out with where: ${loop.valueName} != null.`
      : `A position in a list is not stable, so give the recipe a key, such as key: \${${loop.valueName}${field ? fieldAccess(field) : "[0]"}}.`;
  const message = `${loop.valueName} is ${kindOf(item)} in a list, so it gives no key`;
  throw loopFault(loop, loop, "invalid-key", message, hint);
}

function fieldAccess(name: string): string {
  return /^[A-Za-z_][\w-]*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** It stands at `loop`, but as a use of the variable of `shown`, whose item is shown with it. */
function loopFault(
  { collection }: Loop,
  { valueName }: Loop,
  code: Fault["code"],
  message: string,
  hint: string,
): CodeFault {
  const expression = {
    kind: "name",
    name: valueName,
    start: 0,
    end: collection.text.length,
  } as const;
  return new CodeFault(new Fault(code, message, hint), { ...collection, expression });
}

export function rowOf(turn: Turn): Value {
  const [row, item] = [mergedRow(turn), turn.step?.item];
  // Built on a CSV row, it still knows the columns when another recipe reads it.
  const isOfCsv = !turn.run.recipe.value && isClosed(item) && isMap(row);
  return isOfCsv ? Object.assign(row, { absence: item.absence }) : row;
}

function mergedRow(turn: Turn): Value {
  const { recipe, context } = turn.run;
  const row = recipe.value ? runTemplate(recipe.value, turn, context) : defaultRow(turn);
  if (!recipe.defaults && !recipe.set) return row;
  if (!isMap(row)) {
    const message = `the row is ${kindOf(row)}, so defaults and set cannot be merged with it`;
    throw new PlacedFault({
      code: "evaluation-failed",
      at: recipe.at,
      message,
      hint: "Make value a map, or remove them.",
    });
  }
  const [defaults, set] = [recipe.defaults, recipe.set].map(
    (map) => map && (runTemplate(map, turn, context) as ValueMap),
  );
  const merge = (base: ValueMap, top: ValueMap | undefined): ValueMap =>
    top ? mergeValues(base, top, (size) => context.budget.spend(size / 4)) : base;
  return merge(defaults ? merge(defaults, row) : row, set);
}

function defaultRow(turn: Turn): ValueMap {
  const innermost = turn.step?.item;
  const row = new Map<string, Value>();
  if (isMap(innermost)) {
    innermost.forEach((value, name) => {
      row.set(name, value);
    });
  }
  const { budget } = turn.run.context;
  budget.spend(row.size / 4);
  const add = (loop: Loop, name: string, value: Value): void => {
    if (row.has(name) && !equal(value, row.get(name), budget)) {
      const message = `this loop adds the field ${quote(name)} to a row that already has another`;
      const hint = "Rename the loop's variable, or spell the row out with value.";
      throw loopFault(loop, turn.step?.loop ?? loop, "field-collision", message, hint);
    }
    row.set(name, value);
  };
  for (const { loop, collection, key, item } of turn.steps()) {
    if (loop.valueName === "_") continue;
    if (isMap(collection)) add(loop, `${loop.valueName}_key`, key);
    if (isScalar(item)) add(loop, loop.valueName, item);
  }
  return row;
}
