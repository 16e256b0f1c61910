import { Fault } from "../../core/diagnostics/fault.ts";
import { quote, suggest } from "../../core/diagnostics/suggest.ts";
import type { FunctionDefinition } from "../functions/definition.ts";
import { childrenOf, type Expression, type ExpressionOf } from "../syntax/tree.ts";
import { countFault } from "./arguments.ts";

type Functions = ReadonlyMap<string, FunctionDefinition>;

/** Terraform's functions that are not offered here. */
const ONLY_IN_TERRAFORM = `abspath alltrue anytrue base64decode base64encode base64gzip base64sha256
  base64sha512 basename bcrypt chomp chunklist cidrnetmask cidrsubnets coalescelist dirname
  ephemeralasnull file filebase64 filebase64sha256 filebase64sha512 fileexists filemd5 fileset
  filesha1 filesha256 filesha512 formatdate indent issensitive log matchkeys nonsensitive one
  parseint pathexpand plantimestamp pow rsadecrypt sensitive setintersection setsubtract setunion
  sha512 signum strrev templatefile templatestring textdecodebase64 textencodebase64 timeadd timecmp
  timestamp tolist tomap transpose trim urlencode uuid uuidv5 yamldecode yamlencode`;

const WAYS_AROUND = new Map([
  ["alltrue", "Write !contains(list, false)."],
  ["anytrue", "Write contains(list, true)."],
  ["coalescelist", "Write length(a) > 0 ? a : b."],
  ["file", "Name the file under load, and use it as data."],
  ["setintersection", "Write toset([for x in a : x if contains(b, x)])."],
  ["setsubtract", "Write toset([for x in a : x if !contains(b, x)])."],
  ["setunion", "Write toset(flatten([a, b]))."],
  ["tolist", "Leave it out, or write [for x in set : x] for a set."],
  ["tomap", "Leave it out: an object works wherever a map does."],
  ["yamldecode", "Name the file under load, and use it as data."],
]);

/** The calls that can be seen to be wrong without evaluating them. */
export function checkCalls(expression: Expression, functions: Functions): Fault[] {
  const faults: Fault[] = [];
  const visit = (node: Expression) => {
    const fault = node.kind === "call" && checkCall(node, functions);
    if (fault) faults.push(fault);
    childrenOf(node).forEach(visit);
  };
  visit(expression);
  return faults;
}

function checkCall(call: ExpressionOf<"call">, functions: Functions): Fault | undefined {
  const definition = functions.get(call.name);
  if (!definition) return unknownFunction(call, functions);
  const count = call.args.length - Number(call.expands);
  // An expanded list can make up for too few arguments, but not for too many.
  if (call.expands && count <= definition.parameters.length) return undefined;
  const repeats = definition.parameters.at(-1)?.repeats !== undefined;
  return call.expands && repeats
    ? undefined
    : countFault(definition, count, "argument-count", call);
}

export function unknownFunction(
  { name, start, nameEnd }: ExpressionOf<"call">,
  functions: Functions,
): Fault {
  const range = { start, end: nameEnd };
  if (ONLY_IN_TERRAFORM.split(/\s+/).includes(name)) {
    return new Fault(
      "unknown-function",
      `${quote(name)} is a Terraform function that tf-unfold does not have`,
      WAYS_AROUND.get(name) ??
        "Call it in Terraform: on the data going in, or on the finished rows.",
      range,
    );
  }
  const hint = () => {
    const suggestion = suggest(name, functions.keys());
    return suggestion ? `Did you mean ${quote(suggestion)}?` : "docs/functions.md lists them all.";
  };
  return new Fault("unknown-function", `there is no function ${quote(name)}`, hint, range);
}
