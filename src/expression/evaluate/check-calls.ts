import { Fault } from "../../core/diagnostics/fault.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import { quote } from "../../core/wording.ts";
import type { FunctionDefinition } from "../functions/definition.ts";
import { loadFor, readsFileset } from "../functions/files.ts";
import { LEFT_OUT } from "../functions/left-out.ts";
import { type Expression, type ExpressionOf, nodesIn } from "../syntax/tree.ts";
import { countFault } from "./arguments.ts";

type Functions = ReadonlyMap<string, FunctionDefinition>;

/** The calls that can be seen to be wrong without evaluating them. */
export function checkCalls(root: Expression, functions: Functions): Fault[] {
  return nodesIn(root).flatMap(
    (node) => (node.kind === "call" && checkCall(node, root, functions)) || [],
  );
}

function checkCall(
  call: ExpressionOf<"call">,
  root: Expression,
  functions: Functions,
): Fault | undefined {
  const definition = functions.get(call.name);
  if (!definition)
    return readsFileset(call, root) ? undefined : unknownFunction(call, root, functions);
  const count = call.args.length - Number(call.expands);
  // An expanded list can make up for too few arguments, but not for too many.
  if (call.expands && count <= definition.parameters.length) return undefined;
  const repeats = definition.parameters.at(-1)?.repeats !== undefined;
  return call.expands && repeats
    ? undefined
    : countFault(definition, count, "argument-count", call);
}

export function unknownFunction(
  call: ExpressionOf<"call">,
  root: Expression,
  functions: Functions,
): Fault {
  const { name } = call;
  const range = { start: call.start, end: call.nameEnd };
  const reason = LEFT_OUT.get(name);
  if (reason) {
    const message = `Terraform's ${name} is not offered, because ${reason.why}`;
    return new Fault("unknown-function", message, () => reason.hint ?? loadFor(call, root), range);
  }
  const hint = () => {
    const suggestion = suggest(name, functions.keys());
    return suggestion
      ? `Did you mean ${quote(suggestion)}?`
      : "docs/reference/functions.md lists them all.";
  };
  return new Fault("unknown-function", `there is no function ${quote(name)}`, hint, range);
}
