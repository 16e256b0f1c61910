import { parseArgs } from "node:util";
import { getOrMake } from "../core/collections.ts";
import { didYouMean, suggest } from "../core/diagnostics/suggest.ts";
import { quote } from "../core/wording.ts";
import { type Arguments, type Command, type Flag, UsageError } from "./command.ts";

/** Checks a command line against its command. Undefined if it asks for help. */
export function parseArguments(args: readonly string[], command: Command): Arguments | undefined {
  const flags = new Map(Object.entries(command.flags));
  const options = Object.fromEntries(
    [...flags].map(([name, flag]) => [
      name,
      { type: takesValue(flag) ? "string" : "boolean" } as const,
    ]),
  );
  // Not strict, since its own messages suggest nothing.
  const { tokens, positionals: operands } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ rawName }) => rawName === "--help" || rawName === "-h")) return undefined;

  const values = new Map<string, string[]>();
  for (const { name, rawName, value, inlineValue, index } of given) {
    const flag = flags.get(name);
    if (!flag)
      throw unknownFlag(rawName.startsWith("--") ? rawName : (args[index] ?? rawName), [
        ...flags.keys(),
      ]);
    if (!takesValue(flag) && value !== undefined) throw new UsageError(`--${name} takes no value`);
    if (takesValue(flag) && (!value || (!inlineValue && value.startsWith("--"))))
      throw new UsageError(`--${name} needs a value`);
    if (value && flag.choices && !flag.choices.includes(value))
      throw new UsageError(`--${name} cannot be ${quote(value)}`, didYouMean(value, flag.choices));
    if (values.has(name) && takesValue(flag) && !flag.repeats)
      throw new UsageError(`--${name} is given twice`);
    getOrMake(values, name, () => []).push(value ?? "");
  }
  checkOperands(operands, command.operands);
  return {
    operands,
    has: (flag) => values.has(flag),
    one: (flag) => values.get(flag)?.[0] ?? flags.get(flag)?.choices?.[0],
    all: (flag) => values.get(flag) ?? [],
  };
}

function takesValue({ value, choices }: Flag): boolean {
  return value !== undefined || choices !== undefined;
}

function unknownFlag(typed: string, known: readonly string[]): UsageError {
  const name = typed.replace(/^-+|=.*/g, "");
  const all = [...known, "help"];
  const meant = all.find((flag) => name !== "" && flag.startsWith(name)) ?? suggest(name, all);
  return new UsageError(`there is no flag ${quote(typed)}`, meant && `Did you mean --${meant}?`);
}

function checkOperands(given: readonly string[], wanted: readonly string[]): void {
  const [missing, extra] = [wanted[given.length], given[wanted.length]];
  if (missing) throw new UsageError(`${missing.replace("...", "")} is missing`);
  if (extra !== undefined && !wanted.at(-1)?.endsWith("..."))
    throw new UsageError(`${quote(extra)} is one argument too many`);
  if (given.filter((operand) => operand === "-").length > 1)
    throw new UsageError("only one argument can be - (stdin)");
}
