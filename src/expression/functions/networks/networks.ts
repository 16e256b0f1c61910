import { failure } from "../../evaluate/failure.ts";
import { mark, STRING_LIST } from "../../types/type.ts";
import { define } from "../definition.ts";
import { formatAddress, formatNetwork, isMapped, parseNetwork } from "./address.ts";

const PREFIX = { name: "prefix", type: "string" } as const;

export const NETWORKS = [
  define({
    name: "cidrhost",
    parameters: [PREFIX, { name: "hostnum", type: "bigint" }],
    description:
      "The address with this number in an IPv4 or IPv6 network. A negative number counts from the end.",
    example: ['cidrhost("10.1.2.0/24", -2)', '"10.1.2.254"'],
    weight: 4,
    body([prefix, host]) {
      const { address, length, bits } = parseNetwork(prefix);
      if (isMapped(address)) {
        const hint = "Terraform gives a wrong address for it. Write the network as IPv4.";
        throw failure(`${prefix} is an IPv4 network written as IPv6`, hint);
      }
      const size = 1n << BigInt(bits - length);
      if (host >= size || host < -size) {
        const hint = `Its hosts are numbered from 0 to ${size - 1n}.`;
        throw failure(`${prefix} has no host number ${host}`, hint);
      }
      return formatAddress(address + (host < 0n ? size + host : host), bits);
    },
  }),
  define({
    name: "cidrnetmask",
    parameters: [PREFIX],
    description: "The mask of an IPv4 network, in dotted form.",
    example: ['cidrnetmask("172.16.0.0/12")', '"255.240.0.0"'],
    weight: 4,
    body([prefix]) {
      const { length, bits } = parseNetwork(prefix);
      if (bits !== 32)
        throw failure(`${prefix} is IPv6, which has no netmask`, "Use its prefix length.");
      return formatAddress(((1n << BigInt(length)) - 1n) << BigInt(bits - length), bits);
    },
  }),
  define({
    name: "cidrsubnet",
    parameters: [PREFIX, { name: "newbits", type: "integer" }, { name: "netnum", type: "bigint" }],
    description: "Lengthens the prefix by `newbits`, and gives the subnet with this number.",
    example: ['cidrsubnet("10.1.0.0/16", 8, 2)', '"10.1.2.0/24"'],
    weight: 4,
    body([prefix, newBits, subnet]) {
      const { address, length, bits } = parseNetwork(prefix);
      if (newBits < 0 || length + newBits > bits) {
        const hint = `Keep newbits between 0 and ${bits - length}.`;
        throw failure(`cannot lengthen the prefix of ${prefix} by ${newBits} bits`, hint);
      }
      const count = 1n << BigInt(newBits);
      if (subnet < 0n || subnet >= count) {
        const hint = `These subnets are numbered from 0 to ${count - 1n}. Raise newbits for more.`;
        throw failure(`${prefix} has no /${length + newBits} subnet number ${subnet}`, hint);
      }
      const start = address + (subnet << BigInt(bits - length - newBits));
      return formatNetwork({ address: start, length: length + newBits, bits });
    },
  }),
  define({
    name: "cidrsubnets",
    parameters: [PREFIX, { name: "newbits", type: "integer", repeats: 0 }],
    description: "Consecutive subnets, each with a prefix that is longer by its `newbits`.",
    example: [
      'cidrsubnets("10.1.0.0/16", 4, 8, 4)',
      '["10.1.0.0/20", "10.1.16.0/24", "10.1.32.0/20"]',
    ],
    weight: 16,
    body([prefix, lengthenings]) {
      const { address, length, bits } = parseNetwork(prefix);
      const end = address + (1n << BigInt(bits - length));
      const most = Math.min(bits - length, 32);
      let free = address;
      const subnets = lengthenings.map((newBits) => {
        if (newBits < 1 || newBits > most) {
          const hint = `Keep each newbits between 1 and ${most}.`;
          throw failure(`cannot lengthen the prefix of ${prefix} by ${newBits} bits`, hint);
        }
        const size = 1n << BigInt(bits - length - newBits);
        const start = ((free + size - 1n) / size) * size;
        free = start + size;
        if (free <= end) return formatNetwork({ address: start, length: length + newBits, bits });
        const hint = "Use a larger network, or list the largest subnets first.";
        throw failure(`${prefix} has no room left for a /${length + newBits} subnet`, hint);
      });
      return mark(subnets, STRING_LIST);
    },
  }),
];
