import { Fault } from "../../../core/diagnostics/fault.ts";
import type { Report } from "../../../core/diagnostics/report.ts";
import type { Source, Span } from "../../../core/source.ts";
import type { UnheldLine } from "../../import/imported-switch.ts";
import { type Command, commandsIn, invalid } from "./commands.ts";
import { emptyMenus, kindOf, MENUS, type Menus, runCommand } from "./menus.ts";
import { cutShort, literalValue, splitCommands } from "./words.ts";

/** What an export says, still in the device's words. */
export interface Export {
  /** Major and minor, if the export has its header. */
  readonly version: readonly [number, number] | undefined;
  readonly identity: string | undefined;
  /** The names of the interface lists, which may stand in a bridge for their members. */
  readonly lists: ReadonlySet<string>;
  readonly menus: Menus;
  readonly unheld: UnheldLine[];
  readonly leftOut: Map<string, number>;
}

export const HEADER = /^#.* by RouterOS (\d+)\.(\d+)/m;

const BUILT_IN_LISTS = ["all", "dynamic", "none", "static"];

/** Submenus that are about ports and VLANs too, such as a switch chip's own VLAN table. */
const RELATED = /^\/interface (?:ethernet|bridge|bonding|vlan) /;
/** The name of a menu that is read, inside a loop, a condition or a block. */
const IN_SCRIPT = /\/(?:interface[ /](?:ethernet|bridge|bonding|vlan)|ip[ /]address)\b/;

/**
 * Menus that come after all those that are read, of which `/ip address` is the last. Others, such as
 * `/ip pool` and `/snmp community`, stand between the bridges and their ports.
 */
const LATE = /^\/(?:system (?!logging action|script)|tool (?!traffic-generator|user-manager))/;

/** Undefined after an error. */
export function parseExport(source: Source, parent: Report): Export | undefined {
  const report = parent.forStage();
  const whole = { source, start: 0, end: 0 };
  const [, major, minor] = HEADER.exec(source.text) ?? [];
  const commands = report.attempt(whole, "", () => {
    refuseFailedExport(source);
    const all = commandsIn(splitCommands(source));
    if (major) checkEnd(source, all, report);
    return all;
  });

  const menus = emptyMenus();
  const unheld: UnheldLine[] = [];
  const leftOut = new Map<string, number>();
  let identity: string | undefined;
  for (const command of commands ?? []) {
    const { menu, verb, operands, at } = command;
    const kind = kindOf(menu);
    report.attempt(at, "", () => {
      if (!verb && /^[:{}$[]/.test(operands[0]?.text ?? "")) refuseScript(command);
      else if (kind || (menu === "/interface" && verb)) runCommand(menus, kind, command);
      else if (!verb && menu.startsWith("/interface ")) refuseStray(command);
      else if (!verb) return;
      else if (menu === "/system identity") identity = nameIn(command) ?? identity;
      else if (RELATED.test(menu)) unheld.push({ at, reason: `the spec holds nothing of ${menu}` });
      else leftOut.set(menu, (leftOut.get(menu) ?? 0) + 1);
    });
  }
  const added = (commands ?? []).filter(({ menu }) => menu === "/interface list");
  const lists = new Set([...BUILT_IN_LISTS, ...added.flatMap((command) => nameIn(command) ?? [])]);
  const version = major ? ([Number(major), Number(minor)] as const) : undefined;
  return report.failed ? undefined : { version, identity, lists, menus, unheld, leftOut };
}

function nameIn({ operands }: Command): string | undefined {
  const word = operands.find(({ text }) => text.startsWith("name="));
  return word && literalValue(word.text.slice("name=".length));
}

function refuseScript({ menu, operands, at }: Command): void {
  const text = operands.map((word) => word.text).join(" ");
  if (IN_SCRIPT.test(text) || (kindOf(menu) && /\b(?:add|set|remove)\s/.test(text)))
    throw invalid(at, "ports or VLANs are set up by a script here, which import cannot run");
}

/** Such as `/interface bridge port ad bridge=br1`, which would otherwise pass for another menu. */
function refuseStray({ menu, at }: Command): void {
  if (RELATED.test(menu)) throw invalid(at, "this line has no command, such as add or set");
}

function refuseFailedExport(source: Source): void {
  const failures = /^# ?(?:error exporting "?([a-z\d/ -]*[a-z\d])|interrupted\b)/gm;
  for (const { 0: line, 1: path, index: start } of source.text.matchAll(failures)) {
    const at = { source, start, end: start + line.length };
    if (!path) throw cutShort(at, "here, since it was interrupted");
    const menu = `/${path.split(/[/ ]/).filter(Boolean).join(" ")}`;
    if (!Object.values(MENUS).some((read) => `${read} `.startsWith(`${menu} `))) continue;
    throw new Fault(
      "incomplete-config",
      `the device could not export ${menu}`,
      "Run /export again. If it fails again, the device may need a restart.",
      at,
    );
  }
}

/** An export has no end mark, but it ends with a line break, and has no menu without a command. */
function checkEnd(source: Source, commands: readonly Command[], report: Report): void {
  const last = commands.at(-1);
  const end = source.text.trimEnd().length;
  const at: Span = { source, start: end, end };
  if (!last) throw cutShort(at, "before its first command");
  const tail = source.text.slice(source.text.lastIndexOf("\n", end - 1) + 1, end);
  const isMenu = last.at.start < end - tail.length && /^\/[a-z /-]*$/.test(tail);
  const isPastAddresses = !kindOf(last.menu) && commands.some(({ menu }) => menu === MENUS.address);
  if (isPastAddresses || commands.some(({ menu }) => LATE.test(menu))) return;
  if (isMenu && tail !== "/") throw cutShort(at, "with a menu that has no commands");
  if (!source.text.endsWith("\n")) throw cutShort(at, "in the middle of a line");
  report.warn({
    code: "partial-export",
    at: last.at,
    message: `the export ends in ${last.menu}, so it may be cut short`,
    hint: "A whole export goes on to /system. Run /export in the root menu, and copy all of its output.",
  });
}
