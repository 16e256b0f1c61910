import { groupBy } from "../../core/collections.ts";
import { quote } from "../../core/wording.ts";
import type { Budget } from "../evaluate/budget.ts";
import { DYNAMIC, type Type } from "./type.ts";
import { unify } from "./unify.ts";

/** A part of one of the values, such as `.web.ports[0]`. */
interface Part {
  readonly path: string;
  readonly step: string;
  readonly type: Type;
}

/** Says which parts keep these types from having a common one, as the end of a message. */
export function explainConflict(types: readonly Type[], budget: Budget): string {
  let parts: readonly Part[] = types.map((type) => ({ path: "", step: "", type }));
  let cause = "";
  for (;;) {
    const clash = clashIn(parts);
    if (clash) return cause + clash;
    const inside = parts.map(partsInside);
    const all = inside.map((list) => list.map(({ step }) => step));
    const odd = unsharedSteps(all);
    if (odd.length > 0) {
      // Terraform makes maps with unlike fields into one kind of map, whose values share a type.
      const fields = odd.filter((step) => step.startsWith(".")).map((step) => step.slice(1));
      if (fields.length > 0)
        cause = `the maps differ in ${listed(fields)}, so all their values need one type, but `;
      parts = inside.flat();
    } else {
      const groups = [...groupBy(inside.flat(), ({ step }) => step).values()];
      const unlike = groups.find((group) => !isUnifiable(group, budget));
      if (!unlike) return `${cause}their items differ in type`;
      parts = unlike;
    }
  }
}

function isUnifiable(parts: readonly Part[], budget: Budget): boolean {
  const types = parts.map(({ type }) => type);
  return unify(types, budget) !== undefined;
}

/** Two parts that no conversion can bring together. A string takes both numbers and bools. */
function clashIn(parts: readonly Part[]): string | undefined {
  const hasString = parts.some(({ type }) => type.kind === "string");
  const familyOf = ({ type }: Part): string => {
    if (type.kind === "set") return "a list";
    return hasString && (type.kind === "number" || type.kind === "bool")
      ? "a string"
      : nameOf(type);
  };
  const [first, ...rest] = parts.filter(({ type }) => type !== DYNAMIC);
  const second = first && rest.find((part) => familyOf(part) !== familyOf(first));
  if (!first || !second) return undefined;
  const [a, b] = [nameOf(first.type), nameOf(second.type)];
  if (first.path === "") return `one is ${a}, and the other ${b}`;
  return first.path === second.path
    ? `${placeOf(first)} is ${a} in one, and ${b} in the other`
    : `${placeOf(first)} is ${a}, and ${placeOf(second)} is ${b}`;
}

function partsInside({ path, type }: Part): Part[] {
  const part = (step: string, inner: Type): Part => ({ path: path + step, step, type: inner });
  if (type.kind === "tuple") return type.items.map((item, index) => part(`[${index}]`, item));
  if (type.kind === "object")
    return [...type.attributes].map(([name, item]) => part(`.${name}`, item));
  return "element" in type ? [part("[*]", type.element)] : [];
}

function unsharedSteps(lists: readonly (readonly string[])[]): string[] {
  const uses = groupBy(lists.flat(), (step) => step);
  return [...uses].filter(([, { length }]) => length < lists.length).map(([step]) => step);
}

function listed(fields: readonly string[]): string {
  const shown = fields
    .slice(0, 3)
    .map((field) => quote(field))
    .join(", ");
  if (fields.length === 1) return `the field ${shown}`;
  return `the fields ${shown}${fields.length > 3 ? ` and ${fields.length - 3} more` : ""}`;
}

function placeOf({ path }: Part): string {
  return quote(path.replace(/^\./, ""));
}

function nameOf({ kind }: Type): string {
  return `a ${kind === "tuple" ? "list" : kind === "object" ? "map" : kind}`;
}
