import { VERSION } from "#generated/version";
import { Fault } from "../core/diagnostics/fault.ts";
import { suggest } from "../core/diagnostics/suggest.ts";
import { quote } from "../core/wording.ts";
import { formatOf } from "../formats/document.ts";
import { parseArguments } from "./arguments.ts";
import { EXIT, UsageError } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { commandHelp, mainHelp } from "./help.ts";
import type { Host } from "./host.ts";
import { notice } from "./notice.ts";

/** Runs the command that the arguments name. */
export async function dispatch(host: Host): Promise<number> {
  const [first = "help", ...others] = host.args;
  const [name, rest] = first === "help" && others[0] ? [others[0], ["--help"]] : [first, others];
  const print = (text: string): number => {
    host.stdout.write(text);
    return EXIT.fine;
  };
  try {
    if (["help", "--help", "-h"].includes(name)) return print(mainHelp());
    if (["version", "--version", "-v"].includes(name)) return print(`${VERSION}\n`);
    const command = (await COMMANDS.get(name)?.load())?.command;
    if (!command) throw unknownCommand(name);
    const args = parseArguments(rest, command);
    return args ? await command.run(args, host) : print(commandHelp(name, command));
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof Fault)) throw error;
    const hint = error.hint ?? `See tf-unfold ${COMMANDS.has(name) ? `${name} ` : ""}--help.`;
    host.stderr.write(notice(error.message, hint));
    return EXIT.usage;
  }
}

function unknownCommand(name: string): UsageError {
  const aliases = new Map([
    ["validate", "lint"],
    ["check", "lint"],
  ]);
  const meant =
    aliases.get(name) ??
    suggest(name, [...COMMANDS.keys(), "--help", "--version"]) ??
    (formatOf(name) && `expand ${name}`);
  return new UsageError(
    `there is no ${name.startsWith("-") ? "flag" : "command"} ${quote(name)}`,
    meant && `Did you mean ${meant}?`,
  );
}
