import { NUMBER_PATH } from "./port-name.ts";

/** Any start of these, from two letters on, is an abbreviation. The first that fits is meant. */
const LONG_NAMES = [
  "ethernet",
  "fastethernet",
  "gigabitethernet",
  "twogigabitethernet",
  "fivegigabitethernet",
  "tengigabitethernet",
  "twentyfivegigabitethernet",
  "fortygigabitethernet",
  "fiftygigabitethernet",
  "hundredgigabitethernet",
  "fourhundredgigabitethernet",
  "port-channel",
  "loopback",
];

/** What the spellings of one port have in common: `Gi 1/0/01` is `gigabitethernet1/0/1`. */
export function canonicalName(name: string): string {
  const path = NUMBER_PATH.exec(name);
  // On SONiC, eth0 is the management port and Ethernet0 is on the front panel.
  if (!path || name === "eth0") return name.toLowerCase();
  const type = name
    .slice(0, path.index)
    .trim()
    .toLowerCase()
    .replace(/gige$/, "gig")
    .replace(/^portchannel$/, "po");
  // `port1` is a name in its own right.
  const long =
    type.length > 1 && type !== "port"
      ? LONG_NAMES.find((known) => known.startsWith(type))
      : undefined;
  return (long ?? type) + path[0].replace(/(?<!\d)0+(?=\d)/g, "");
}

/** Whether `type`, as in `Gi` or `sfp-sfpplus`, is what a vendor puts before a port's number. */
export function isPhysicalPort(type: string): boolean {
  return /ethernet1$|^(?:q?sfp[\w-]*|combo|swp|[gx]e-|et-)1$/.test(canonicalName(`${type}1`));
}

/** What ports of one type have in common: `ether#`, `sfp28-#`. Undefined for a name with no number. */
export function typeOf(name: string): string | undefined {
  const canonical = canonicalName(name);
  const type = canonical.replace(NUMBER_PATH, (path) => path.replace(/\d+/g, "#"));
  return type === canonical ? undefined : type;
}
