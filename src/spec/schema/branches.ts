// ajv lists the errors of every branch of an anyOf. A user wants those of the branch they meant.
import type { ErrorObject } from "ajv";
import { groupBy } from "../../core/collections.ts";

/** An error, or several at one place, of which it is enough to fix one. */
export type Alternatives = readonly [ErrorObject, ...ErrorObject[]];

const BRANCHING = ["anyOf", "oneOf", "contains"];
/** Their own errors only repeat those of the schemas inside them. */
const WRAPPERS = ["if", "propertyNames"];
const WRONG_KIND = ["type", "const", "enum"];

export function withoutBranches(errors: readonly ErrorObject[]): Alternatives[] {
  const kept: Alternatives[] = [];
  for (const error of errors) {
    if (WRAPPERS.includes(error.keyword)) continue;
    if (!BRANCHING.includes(error.keyword)) {
      kept.push([error]);
      continue;
    }
    // The errors of the branches come just before the error of the whole.
    const inner = kept.splice(kept.findLastIndex(([other]) => !isInside(other, error)) + 1);
    const explained = error.keyword !== "contains" && !error.params.passingSchemas;
    for (const best of (explained && likeliest(inner, error)) || [[error] as const])
      kept.push(best);
  }
  return kept;
}

function isInside(error: ErrorObject, whole: ErrorObject): boolean {
  if (!`${error.instancePath}/`.startsWith(`${whole.instancePath}/`)) return false;
  if (error.schemaPath.startsWith(`${whole.schemaPath}/`)) return true;
  // Behind a reference, an error has the path of the definition instead.
  return (
    error.parentSchema !== whole.parentSchema && /"\$\w*[rR]ef"/.test(JSON.stringify(whole.schema))
  );
}

function likeliest(
  inner: readonly Alternatives[],
  whole: ErrorObject,
): readonly Alternatives[] | undefined {
  const branchOf = ([{ schemaPath }]: Alternatives): string =>
    schemaPath.startsWith(`${whole.schemaPath}/`)
      ? schemaPath.slice(whole.schemaPath.length).split("/", 2).join("/")
      : schemaPath.split("/", 3).join("/");
  const branches = [...groupBy(inner, branchOf).values()];
  const isHere = ([error]: Alternatives): boolean => error.instancePath === whole.instancePath;
  const fitting = branches.filter(
    (branch) => !branch.some((errors) => isHere(errors) && WRONG_KIND.includes(errors[0].keyword)),
  );
  const isFlat = (branch: readonly Alternatives[]): boolean =>
    branch.length === 1 && branch.every(isHere);
  if (fitting.length === 1 || !fitting.every(isFlat)) {
    // A constant that does not match is most likely the tag of another branch.
    const cost = (branch: readonly Alternatives[]): number =>
      branch.length + 10 * branch.filter(([error]) => error.keyword === "const").length;
    return fitting.toSorted((a, b) => cost(a) - cost(b))[0];
  }
  const [first, ...rest] = (fitting.length > 0 ? fitting : branches).flatMap(
    (branch) => branch.findLast(isHere) ?? [],
  );
  return first && [[first, ...rest]];
}
