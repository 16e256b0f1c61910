// One address on two VLAN interfaces.
import { groupBy } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { placeKey, type Span } from "../../../core/source.ts";
import type { Network } from "../../../network/devices/model.ts";
import type { VlanInterface } from "../../../network/resolve/model.ts";
import { foldProblems, onDevices, type Shared } from "../../../network/shared-problems.ts";
import type { Check, Rule } from "../../rule.ts";

interface Holder extends VlanInterface {
  readonly device: string | undefined;
  readonly ip: string;
  readonly at: Span;
}

/** A gateway may be on several switches, and separate networks may reuse an address. */
function isConflict(a: Holder, b: Holder): boolean {
  return a.device === b.device || (a.vlan === b.vlan && (a.isManagement || b.isManagement));
}

function holdersIn({ devices, links }: Network): Holder[] {
  const ends = links
    .flatMap(({ a, b }) => [a, b])
    .map(({ device, ports }) => [device, ports] as const);
  const all = new Map([...devices.map(({ name, ports }) => [name, ports] as const), ...ends]);
  return [...all].flatMap(([device, ports]) =>
    ports.vlanInterfaces.flatMap((own) => {
      const [ip, at] = [own.address?.split("/")[0], own.group.settings.get("address")?.value];
      return ip && at ? { ...own, device, ip, at } : [];
    }),
  );
}

function addressCheck(isCertain: boolean, hint: string): Check {
  return ({ network }) => {
    const problems: Shared<Problem>[] = [];
    const isAsked = (holder: Holder): boolean =>
      !network?.isSingle || holder.device === network.devices[0]?.name;
    for (const [ip, holders] of groupBy(network ? holdersIn(network) : [], (holder) => holder.ip)) {
      for (const [i, own] of holders.entries()) {
        const conflict = holders.find((other, j) => j < i && isConflict(own, other));
        const other = conflict ?? holders[0];
        if (i === 0 || isCertain !== !!conflict || ![own, other].some(isAsked)) continue;
        const isShared = placeKey(own.at) === placeKey(other.at);
        const owner = own.device === other.device ? "port" : "device";
        const problem = {
          at: own.at,
          message: `the address ${ip} is used more than once`,
          hint: isShared ? `${hint} A template can read ${owner}.number.` : hint,
          related: isShared ? undefined : [{ at: other.at, message: "the other use" }],
        };
        problems.push({ problem, names: [other, own].flatMap(({ device }) => device ?? []) });
      }
    }
    return foldProblems(problems, onDevices);
  };
}

export const duplicateAddress: Rule<"duplicate-address"> = {
  code: "duplicate-address",
  severity: "error",
  summary: "A management address is on two devices, or one device has an address twice",
  why: "Only one of the two could be reached at that address.",
  fix: "Give each an address of its own.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
devices:
  tor[1-2]:
    bridge_interfaces:
      br1: { members: { sfp1: { mode: trunk, trunk: { vlans: 10 } } } }
    vlan_interfaces:
      mgmt: { vlan_id: 10, address: 10.0.10.2/24, management: true }
`,
    },
  },
  check: addressCheck(true, "Give each an address of its own."),
};

export const sharedAddress: Rule<"shared-address"> = {
  code: "shared-address",
  severity: "warning",
  summary: "Two devices have one address",
  why: "That is a conflict, unless it is an anycast gateway or the two are in separate networks.",
  fix: "Give each an address of its own, or silence the warning.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
devices:
  tor[1-2]:
    bridge_interfaces: { br1: {} }
    vlan_interfaces:
      gateway: { vlan_id: 20, address: 10.0.20.1/24 }
`,
    },
  },
  check: addressCheck(false, "Give each an address of its own, unless it is an anycast gateway."),
};
