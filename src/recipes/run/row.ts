import { Fault } from "../../core/diagnostics/fault.ts";
import type { Problem } from "../../core/diagnostics/finding.ts";
import { mergeValues } from "../../core/merge.ts";
import { isMap, isScalar, kindOf, type Value, type ValueMap } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";
import { isClosed } from "../../expression/evaluate/access.ts";
import { checkKey } from "../../expression/evaluate/budget.ts";
import { equal } from "../../expression/types/equal.ts";
import { normalize } from "../../expression/types/strings.ts";
import { type Loop, placeIn, type Recipe } from "../parse/definitions.ts";
import { itemReadBy } from "./culprit.ts";
import { evaluateKey, evaluateTemplate } from "./evaluate-code.ts";
import type { Binding, Iteration } from "./iteration.ts";

export function keyOf({ key, separator }: Recipe, scope: Iteration): string {
  if (key) return evaluateKey(key, "the key", scope);
  const parts = scope.bindings().map((binding) => keyPart(binding, scope));
  return checkKey(normalize(parts.join(separator)));
}

function keyPart({ loop, collection, key, item }: Binding, scope: Iteration): string {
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
  throw Fault.of({ code: "invalid-key", message, hint, ...placesOf(loop, loop, scope) });
}

function fieldAccess(name: string): string {
  return /^[A-Za-z_][\w-]*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** The places of a problem that stands at one loop, and shows the item of the same or another. */
function placesOf(
  { collection }: Loop,
  { valueName }: Loop,
  scope: Iteration,
): Pick<Problem, "at" | "related"> {
  const whole = { start: 0, end: collection.text.length };
  const item = itemReadBy([{ kind: "name", name: valueName, ...whole }], scope);
  return { at: placeIn(collection, whole), related: item && [item] };
}

export function rowOf(recipe: Recipe, scope: Iteration): Value {
  const [row, item] = [mergedRow(recipe, scope), scope.binding?.item];
  // Built on a CSV row, it still knows the columns when another recipe reads it.
  const isOfCsv = !recipe.value && isClosed(item) && isMap(row);
  return isOfCsv ? Object.assign(row, { absence: item.absence }) : row;
}

function mergedRow({ at, value, defaults, set }: Recipe, scope: Iteration): Value {
  const { dialect, context } = scope.run;
  const own = value ? evaluateTemplate(value, scope) : defaultRow(scope);
  if (!defaults && !set) return own;
  if (!isMap(own)) {
    const message = `the row is ${kindOf(own)}, so defaults and set cannot be merged with it`;
    throw new Fault("evaluation-failed", message, "Make value a map, or remove them.", at);
  }
  // These copies cost less than others, since the row is paid for by its size as well.
  const onCopy = (size: number): void => context.budget.onCopy(size / 4);
  const row = defaults
    ? mergeValues([evaluateTemplate(defaults, scope) as ValueMap, own], onCopy)
    : own;
  return set ? dialect.applySet(row, evaluateTemplate(set, scope) as ValueMap, onCopy) : row;
}

function defaultRow(scope: Iteration): ValueMap {
  const innermost = scope.binding?.item;
  const row = new Map<string, Value>();
  if (isMap(innermost)) {
    innermost.forEach((value, name) => {
      row.set(name, value);
    });
  }
  const { budget } = scope.run.context;
  const add = (loop: Loop, name: string, value: Value): void => {
    if (row.has(name) && !equal(value, row.get(name), budget)) {
      throw Fault.of({
        code: "field-collision",
        message: `this loop adds the field ${quote(name)} to a row that already has another`,
        hint: "Rename the loop's variable, or spell the row out with value.",
        ...placesOf(loop, scope.binding?.loop ?? loop, scope),
      });
    }
    row.set(name, value);
  };
  for (const { loop, collection, key, item } of scope.bindings()) {
    if (loop.valueName === "_") continue;
    if (isMap(collection)) add(loop, `${loop.valueName}_key`, key);
    if (isScalar(item)) add(loop, loop.valueName, item);
  }
  return row;
}
