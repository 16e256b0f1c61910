export function isAddress(text: string): boolean {
  const octets = text.split(".");
  return octets.length === 4 && octets.every((o) => /^(?:0|[1-9]\d*)$/.test(o) && Number(o) < 256);
}

/** 24 is `255.255.255.0`. */
export function netmaskOf(prefixLength: number): string {
  const ones = (octet: number): number => Math.min(Math.max(prefixLength - 8 * octet, 0), 8);
  return [0, 1, 2, 3].map((octet) => 256 - 2 ** (8 - ones(octet))).join(".");
}

const NETMASKS = Array.from({ length: 33 }, (_, length) => netmaskOf(length));

export function prefixLengthOf(netmask: string): number | undefined {
  const length = NETMASKS.indexOf(netmask);
  return length > 0 ? length : undefined;
}

/** `10.0.10.0` for `10.0.10.2/24`. */
export function networkOf(address: string): string {
  const [ip = "", length] = address.split("/");
  const mask = netmaskOf(Number(length)).split(".");
  return ip
    .split(".")
    .map((octet, i) => Number(octet) & Number(mask[i]))
    .join(".");
}
