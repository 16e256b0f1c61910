// The addresses that IOS-XE refuses on a VLAN interface.
import type { Problem } from "../../core/diagnostics/finding.ts";
import { given, scalarIn } from "../../core/node.ts";
import { inOrder, type Span } from "../../core/source.ts";
import { extraOf, type Part, type Switch, settingOf, textOf } from "../switch.ts";

interface Subnet {
  readonly at: Span;
  readonly text: string;
  readonly host: number;
  readonly first: number;
  readonly last: number;
  readonly vrf: string;
  readonly isUp: boolean;
}

export function* checkAddresses({ vlanInterfaces }: Switch): Generator<Problem> {
  const subnets = vlanInterfaces.flatMap((part) => subnetOf(part) ?? []);
  for (const { at, text, host, first, last } of subnets) {
    // A /31 or a /32 has no address for the network or for broadcasts.
    if (last - first <= 1 || (host !== first && host !== last)) continue;
    const message = `IOS-XE refuses ${text}, since it is the network or broadcast address of its subnet`;
    yield { at, message, hint: "Choose one between the first and the last address of the subnet." };
  }

  // In this order, a subnet that overlaps any before it overlaps the one that reaches furthest.
  const widest = new Map<string, Subnet>();
  for (const own of subnets.filter(({ isUp }) => isUp).sort((a, b) => a.first - b.first)) {
    const other = widest.get(own.vrf);
    if (!other || own.last > other.last) widest.set(own.vrf, own);
    if (!other || own.first > other.last) continue;
    const [earlier, later] = inOrder(own, other, ({ at }) => at);
    yield {
      at: later.at,
      message: `IOS-XE refuses ${later.text}, since its subnet overlaps that of ${earlier.text}`,
      hint: "Give each VLAN interface a subnet of its own, or another vrf_forwarding under extra.",
      related: [{ at: earlier.at, message: "the other address" }],
    };
  }
}

function subnetOf(part: Part): Subnet | undefined {
  const [at, text] = [given(part.settings, "address")?.value, textOf(part, "address")];
  if (!at || !text) return undefined;
  const [ip = "", length] = text.split("/");
  const host = ip.split(".").reduce((sum, octet) => 256 * sum + Number(octet), 0);
  const size = 2 ** (32 - Number(length));
  const first = host - (host % size);
  const vrf = String(scalarIn(given(extraOf(part), "vrf_forwarding")?.value) ?? "");
  const isUp = settingOf(part, "enabled") !== false;
  return { at, text, host, first, last: first + size - 1, vrf, isUp };
}
