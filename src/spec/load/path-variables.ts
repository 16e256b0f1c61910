import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import { type Entries, isNull, type Node, toValue } from "../../core/node.ts";
import { kindOf } from "../../core/value.ts";
import { quote } from "../../core/wording.ts";

const INTERPOLATION = /\$\$\{|\$\{([^}]*)\}?/g;
const VARIABLE = /^\$\{\s*var\.([\p{ID_Start}_][\p{ID_Continue}-]*)\s*\}$/u;

/** The names of the variables that a path reads. */
export function variablesIn(path: string): string[] {
  return (path.match(INTERPOLATION) ?? []).flatMap((text) => VARIABLE.exec(text)?.[1] ?? []);
}

/** A path with the value of each `${var.NAME}` in its place. */
export function withVariables(path: string, variables: Entries): string {
  return path.replace(INTERPOLATION, (text, expression: string, start: number) => {
    if (text === "$${") return "${";
    const range = { start, end: start + text.length };
    const name = VARIABLE.exec(text)?.[1];
    if (name === undefined) throw notAVariable(expression, range);
    const node = variables.get(name)?.value;
    if (!node || isNull(node)) throw noValue(name, variables, range);
    if (node.kind !== "scalar") throw unfit(name, kindOf(toValue(node)), node, range);
    // The path would lose a level, and so name the files of another folder.
    if (node.value === "" && (path[start - 1] ?? "/") === "/" && (path[range.end] ?? "/") === "/")
      throw unfit(name, "empty", node, range);
    return String(node.value);
  });
}

function notAVariable(expression: string, range: Range): Fault {
  const hint = /^\s*path\./.test(expression)
    ? "Leave it out, with its slash: a path is already relative to the file that names it."
    : "Files are read before any expression is evaluated. Declare the value under vars.";
  return new Fault("invalid-path", "a path can only use ${var.NAME}", hint, range);
}

function noValue(name: string, variables: Entries, range: Range): Fault {
  const meant = suggest(name, variables.keys());
  const hint = meant
    ? `Did you mean var.${meant}?`
    : `Give it a default under vars, or pass it: --var ${name}=VALUE, or vars in Terraform.`;
  return new Fault("unknown-variable", `the variable ${quote(name)} has no value`, hint, range);
}

function unfit(name: string, what: string, at: Node, range: Range): Fault {
  return new Fault(
    "invalid-path",
    `var.${name} is ${what}, so it cannot be a part of this path`,
    "Give it a name or a number. For the same folder, give it a dot.",
    range,
    [{ at, message: "its value" }],
  );
}
