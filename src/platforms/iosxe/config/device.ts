// Runs a config's stanzas in order, as the device would.
import { getOrMake } from "../../../core/collections.ts";
import type { Report } from "../../../core/diagnostics/report.ts";
import { compareNatural } from "../../../core/order.ts";
import type { Span } from "../../../core/source.ts";
import { idsIn } from "../../../network/vlans/runs.ts";
import type { UnheldLine } from "../../import/imported-switch.ts";
import {
  fullName,
  type InterfaceName,
  PORT_CHANNEL,
  parseInterfaceName,
  VLAN_INTERFACE,
} from "../interface-names.ts";
import { after, type Command, freeText, numberIn, refused, vlansIn } from "./command.ts";
import { type Interface, newInterface, runCommand } from "./interfaces.ts";
import { quotablePart, sectionName } from "./quotable.ts";
import type { Stanza } from "./stanzas.ts";

export interface Vlan {
  readonly id: number;
  readonly at: Span;
  name?: string;
  shutdown: boolean;
}

export interface Device {
  /** By full name. */
  readonly interfaces: Map<string, Interface>;
  readonly vlans: Map<number, Vlan>;
  readonly unheld: UnheldLine[];
  /** The name of each section that is about something else. */
  readonly leftOut: string[];
}

/** No slot of a switch has more ports, so a longer range is a mistake. */
const LONGEST_RANGE = 4094;

export function runStanzas(stanzas: readonly Stanza[], report: Report): Device {
  const device: Device = { interfaces: new Map(), vlans: new Map(), unheld: [], leftOut: [] };
  for (const stanza of stanzas) {
    report.attempt(stanza.head.at, "", () => {
      if (stanza.kind === "interface") runInterface(stanza, device, report);
      else if (stanza.kind === "vlan") runVlan(stanza, device);
      else runGlobal(stanza.head, device);
    });
  }
  addImpliedPortChannels(device);
  const sorted = [...device.interfaces].sort(([a], [b]) => compareNatural(a, b));
  return { ...device, interfaces: new Map(sorted) };
}

function runInterface({ head, body }: Stanza, device: Device, report: Report): void {
  const names = namesIn(head);
  if (!names) {
    const [, name = ""] = head.words;
    // An application port or a subinterface carries VLANs. A loopback or a tunnel does not.
    const carriesVlans = /^App[\w/]*$/.test(name) || parseInterfaceName(name.replace(/\.\d+$/, ""));
    if (carriesVlans && head.words.length === 2)
      device.unheld.push({ at: head.at, reason: "the module has no resource for this interface" });
    else device.leftOut.push("interface");
    return;
  }
  for (const name of names) {
    if (head.isUndo) device.interfaces.delete(fullName(name));
    if (/^no\s/i.test(head.text)) continue;
    const port = getOrMake(device.interfaces, fullName(name), () => newInterface(name, head.at));
    for (const command of body) report.attempt(command.at, "", () => runCommand(port, command));
  }
}

/** Reads `interface Gi1/0/1` or `interface range Gi1/0/1 - 10, Gi1/0/12`. */
function namesIn(head: Command): InterfaceName[] | undefined {
  const range = after(head, "interface range");
  if (!range) {
    const text = head.words.slice(1).join(" ");
    const name = parseInterfaceName(text);
    // The device also takes words after the name, but these could be a range that would be lost.
    if (!name && parseInterfaceName(/^[a-z-]+ ?[\d/]*\d(?=[ ,-])/i.exec(text)?.[0] ?? ""))
      throw refused("this is not the name of one interface", head.at);
    if (name?.type === VLAN_INTERFACE) numberIn([name.number], 1, 4094, head.at);
    return name && [name];
  }
  const items = range.join(" ").split(/ ?, ?/);
  return items.flatMap((item) => {
    const [, start = item, last] = /^(.*\d) ?- ?(?:[a-z-]* ?(?:\d+\/)*)(\d+)$/i.exec(item) ?? [];
    const name = parseInterfaceName(start);
    const [, slot = "", first] = /^(.*?)(\d+)$/.exec(name?.number ?? "") ?? [];
    const [from, to] = [Number(first), Number(last ?? first)];
    const crossesSlots = /- ?[a-z-]* ?\d+\//i.test(item) && !item.endsWith(slot + last);
    if (!name || crossesSlots || from > to || to > LONGEST_RANGE)
      throw refused("this is not a range of interfaces", head.at);
    return idsIn([[from, to]]).map((port) => ({ type: name.type, number: slot + port }));
  });
}

function runVlan({ head, body }: Stanza, { vlans, unheld }: Device): void {
  for (const id of idsIn(vlansIn(head.words.slice(1), head.at))) {
    if (head.isUndo) {
      vlans.delete(id);
      continue;
    }
    const vlan = getOrMake(vlans, id, (): Vlan => ({ id, at: head.at, shutdown: false }));
    for (const command of body) {
      if (after(command, "name"))
        vlan.name = command.isUndo ? undefined : freeText(command).replace(/^"(.*)"$/, "$1");
      else if (after(command, "shutdown")) vlan.shutdown = !command.isUndo;
      else unheld.push({ at: quotablePart(command), owner: `VLAN ${id}` });
    }
  }
}

function runGlobal(command: Command, { unheld, leftOut }: Device): void {
  const at = quotablePart(command);
  if (command.text === "vlan dot1q tag native")
    unheld.push({ at, reason: "the device tags the native VLANs that the spec calls untagged" });
  else if (/^(?:no )?shut\w*$|^desc/i.test(command.text))
    unheld.push({ at, reason: "it follows no interface" });
  else leftOut.push(sectionName(command));
}

/** The first `channel-group` creates its port-channel, with the VLANs of that port. */
function addImpliedPortChannels({ interfaces }: Device): void {
  for (const { channelGroup, switchport, at } of [...interfaces.values()]) {
    if (!channelGroup) continue;
    const name = { type: PORT_CHANNEL, number: String(channelGroup.number) };
    getOrMake(interfaces, fullName(name), () => ({ ...newInterface(name, at), switchport }));
  }
}
