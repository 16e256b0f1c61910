import { quote } from "../../../core/wording.ts";
import { failure } from "../../evaluate/failure.ts";

export interface Network {
  /** With the host bits cleared. */
  readonly address: bigint;
  readonly length: number;
  /** 32 or 128. */
  readonly bits: number;
}

/** Reads `10.0.0.0/8` or `fd00::/48`. As in Terraform, a leading zero does not mean octal. */
export function parseNetwork(text: string): Network {
  const [, host = "", digits] = /^([\da-f:.]+)\/(\d+)$/i.exec(text) ?? [];
  const bits = host.includes(":") ? 128 : 32;
  const address = bits === 32 ? parseIpv4(host) : parseIpv6(host);
  const length = Number(digits);
  if (address === undefined || length > bits) {
    const hint = 'Write an address and a prefix length, such as "10.0.0.0/16" or "fd00::/48".';
    throw failure(`${quote(text)} is not a network in CIDR notation`, hint);
  }
  const hostBits = BigInt(bits - length);
  return { address: (address >> hostBits) << hostBits, length, bits };
}

function parseIpv4(text: string): bigint | undefined {
  const bytes = /^(\d+)\.(\d+)\.(\d+)\.(\d+)$/.exec(text)?.slice(1).map(Number);
  if (!bytes || bytes.some((byte) => byte > 255)) return undefined;
  return BigInt(bytes.reduce((address, byte) => address * 256 + byte));
}

function parseIpv6(text: string): bigint | undefined {
  const tailStart = text.lastIndexOf(":") + 1;
  const tail = parseIpv4(text.slice(tailStart));
  const plain = tail === undefined ? text : `${text.slice(0, tailStart)}0:0`;
  const halves = plain.split("::", 3).map((half) => (half === "" ? [] : half.split(":", 9)));
  const [before = [], after = []] = halves;
  const missing = 8 - before.length - after.length;
  if (halves.length !== (missing === 0 ? 1 : 2) || missing < 0) return undefined;

  let address = 0n;
  for (const group of [...before, ...Array<string>(missing).fill("0"), ...after]) {
    const value = group.includes(".") ? Number.NaN : Number.parseInt(group, 16);
    if (!(value <= 0xffff)) return undefined;
    address = (address << 16n) | BigInt(value);
  }
  return address | (tail ?? 0n);
}

/** Whether it is in `::ffff:0:0/96`, which Terraform writes as IPv4. */
export function isMapped(address: bigint): boolean {
  return address >> 32n === 0xffffn;
}

export function formatNetwork({ address, length, bits }: Network): string {
  return `${formatAddress(address, bits)}/${isMapped(address) ? length - 96 : length}`;
}

export function formatAddress(address: bigint, bits: number): string {
  if (bits === 32 || isMapped(address)) {
    const low = Number(address & 0xffffffffn);
    return [24, 16, 8, 0].map((shift) => (low >>> shift) & 255).join(".");
  }
  const groups = Array.from({ length: 8 }, (_, index) =>
    ((address >> BigInt(112 - 16 * index)) & 0xffffn).toString(16),
  );
  // The first of the longest runs of zeros is left out, unless it is one group.
  const text = `:${groups.join(":")}:`;
  const runs: string[] = text.match(/(?::0){2,}:/g) ?? [];
  const [longest] = runs.sort((a, b) => b.length - a.length);
  return (longest ? text.replace(longest, "::") : text).replace(/^:(?!:)|(?<!:):$/g, "");
}
