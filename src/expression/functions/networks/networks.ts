import { failure } from "../../evaluate/failure.ts";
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
];
