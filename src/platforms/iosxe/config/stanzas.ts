// Splits a config into the stanzas of its interfaces and VLANs. A device indents a stanza's lines,
// but a typed script often does not, and a pager can swallow an indent.
import { Fault } from "../../../core/diagnostics/fault.ts";
import type { Source, Span } from "../../../core/source.ts";
import { linesOf } from "../../import/clean-config.ts";
import { abbreviates, after, type Command, commandOf } from "./command.ts";
import { isInterfaceCommand, quotablePart, sectionName } from "./quotable.ts";

export interface Stanza {
  readonly kind: "interface" | "vlan" | "other";
  readonly head: Command;
  readonly body: Command[];
}

export interface Config {
  readonly hostname: string | undefined;
  readonly stanzas: readonly Stanza[];
}

/** What a device prints before a whole config, which then has a line `end`. */
const HEADER = /^(?:Building configuration|Current configuration|Using \d+ out of|version \d+\.\d)/;
/** Commands of an interface that have indented lines of their own. */
const SUBMODE =
  /^(?:service instance|vrrp \d+ address-family|cts |evpn |ethernet cfm|ip subscriber)/;
/** Lines that configure nothing. */
const NOISE = /^(?:[!#%]|```|en(?:able)?$|conf\w*(?: t\w*)?$|do |boot-(?:start|end)-marker$)/i;
/** Global commands that start like those of an interface. */
const GLOBAL =
  /^(?:no )?(?:ip (?:route |routing|domain|default-gateway|http|ssh|access-list|name-server|dhcp (?:pool|excluded|snooping(?: vlan|$)))|ipv6 (?:route|unicast)|spanning-tree (?:mode|extend|vlan \S+ (?:root|priority)|.* default$)|vlan |vrf definition|ntp |logging (?!event)|(?:cdp|lldp) run)/i;

export function splitConfig(source: Source): Config {
  const commands = linesOf(source).map(commandOf);
  const stanzas: Stanza[] = [];
  let hostname: string | undefined;
  let open: Stanza | undefined;
  let lacksEnd = false;

  for (let i = 0; i < commands.length; i++) {
    const command = commands[i] as Command;
    const { text, indent, words } = command;
    const isIndented = open !== undefined && indent > open.head.indent;
    if (open?.kind === "other" && isIndented) continue;
    const kind = kindOf(command);

    if (NOISE.test(text)) {
      if (open?.kind === "other") open = undefined;
    } else if (HEADER.test(text)) lacksEnd = true;
    else if (/^(?:end|exit?)$/i.test(text)) {
      open = undefined;
      lacksEnd &&= text.toLowerCase() !== "end";
    } else if (words.length === 2 && words[0] === "hostname" && !command.isUndo) {
      const name = words[1]?.replace(/^"|"$/g, "");
      if (hostname !== undefined && name !== hostname) throw secondDevice(command.at);
      [hostname, open] = [name, undefined];
    } else if (open && kind === "other" && (isIndented || continues(open, command))) {
      if (!isInSubmode(command, open)) open.body.push(command);
    } else {
      if (!command.isUndo && needsInterface(command)) throw outsideInterface(command, stanzas);
      open = { kind, head: command, body: [] };
      stanzas.push(open);
      i = lastLineOf(commands, i);
    }
  }
  // The last line may be a part of anything, so none of it is shown.
  const last = commands.at(-1)?.at;
  if (last && lacksEnd) throw cutShort('there is no line "end"', { ...last, end: last.start });
  return { hostname, stanzas };
}

/** A service instance, for one, has a description and a state that are not those of its interface. */
function isInSubmode({ indent }: Command, { head, body }: Stanza): boolean {
  const last = body.at(-1);
  return !!last && head.indent < last.indent && last.indent < indent && SUBMODE.test(last.text);
}

function kindOf(command: Command): Stanza["kind"] {
  if (after(command, "interface")?.length) return "interface";
  return /^\d/.test(after(command, "vlan")?.[0] ?? "") ? "vlan" : "other";
}

/** Whether a line without an indent still belongs to the stanza before it. */
function continues({ kind, head, body }: Stanza, command: Command): boolean {
  const startsWith = (...keywords: string[]): boolean =>
    keywords.some((keyword) => abbreviates(command.words[0], keyword));
  if (kind === "other") return false;
  if (kind === "vlan")
    return startsWith("name", "shutdown", "state", "private-vlan", "remote-span");
  if (needsInterface(command) || startsWith("description", "shutdown", "mtu")) return true;
  if (/^(?:no )?(?:ip add|span\S* (?:portf|bpdu|guard)(?!.* default$))/i.test(command.text))
    return true;
  // A device ends each stanza with "!". Without that, the stanza is still open, as it is when typed.
  const between = head.at.source.text.slice((body.at(-1) ?? head).at.end, command.at.start);
  const isPrinted = between.includes("!") && body.every(({ indent }) => indent > head.indent);
  return !isPrinted && isInterfaceCommand(command) && !GLOBAL.test(command.text);
}

function needsInterface(command: Command): boolean {
  const isGlobal = command.words[0] === "switch" || command.words.length === 1;
  return !!after(command, "channel-group") || (!!after(command, "switchport") && !isGlobal);
}

/** A banner or a macro holds any text, up to its delimiter. Other commands have one line. */
function lastLineOf(commands: readonly Command[], first: number): number {
  const command = commands[first] as Command;
  const [, mark, rest = ""] =
    /^banner (?:(?:motd|login|exec|incoming|slip-ppp|prompt-timeout|config-save) +)?(\^C|\S)(.*)/s.exec(
      command.text,
    ) ?? [];
  const delimiter = command.text.startsWith("macro name ") ? "@" : mark;
  if (delimiter === undefined || rest.includes(delimiter)) return first;
  for (let i = first + 1; i < commands.length; i++)
    if (commands[i]?.text.includes(delimiter)) return i;
  throw cutShort(`this ${sectionName(command)} never ends`, quotablePart(command));
}

function cutShort(sign: string, at: Span): Fault {
  return new Fault(
    "incomplete-config",
    `the running-config is truncated: ${sign}`,
    "Run terminal length 0 and show running-config, and copy all that it prints.",
    at,
  );
}

function outsideInterface(command: Command, before: readonly Stanza[]): Fault {
  if (!before.some(({ kind }) => kind === "interface"))
    return cutShort("the interface of this line is missing", quotablePart(command));
  return new Fault(
    "invalid-config",
    "this line belongs to no interface",
    "Indent the lines of each interface, as show running-config does.",
    quotablePart(command),
  );
}

function secondDevice(at: Span): Fault {
  const hint = "Give each device a file of its own.";
  return new Fault("invalid-config", "the config of a second device starts here", hint, at);
}
