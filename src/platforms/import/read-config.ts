// Tells whose config a file is, and has that platform read it.
import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { type Source, wholeFile } from "../../core/source.ts";
import { decode } from "../../formats/decode.ts";
import { IOS_READER } from "../iosxe/config/reader.ts";
import { ROUTEROS_READER } from "../routeros/export/reader.ts";
import { cleanConfig, cleanText, configSource } from "./clean-config.ts";
import type { ConfigReader } from "./config-reader.ts";
import type { ImportedSwitch } from "./imported-switch.ts";

/** The first that recognises a config reads it. */
const READERS: readonly ConfigReader[] = [ROUTEROS_READER, IOS_READER];

/** Lines that only these systems write. Several of them would otherwise pass for IOS. */
const OTHER_SYSTEMS: Readonly<Record<string, RegExp>> = {
  "Arista EOS":
    /^(?:! device: .*EOS|! boot system .*\.swi|transceiver qsfp default-mode|no aaa root$|service routing protocols model|interface Management1$|management api )/m,
  "Cisco NX-OS": /^(?:!Command: show |feature [a-z]|vdc \S+ id |boot nxos |interface mgmt0$)/m,
  "Cisco IOS XR": /^(?:!! IOS XR|interface (?:Bundle-Ether|MgmtEth)\d)/m,
  "Cisco ASA": /^(?:ASA Version | nameif )/m,
  "Cisco Small Business": /^(?:config-file-header$| *switchport general )/m,
  "Dell OS10": /^(?:! Version 10\.|interface (?:ethernet|mgmt) ?1\/1\/\d)/m,
  "Aruba AOS-CX": /^(?:!Version (?:ArubaOS|AOS)-CX| +vlan (?:access|trunk allowed) )/m,
  "HPE ProCurve": /^; \w+ Configuration Editor/m,
  "Huawei VRP or H3C Comware": /^ ?(?:sysname \S|port link-type )/m,
  "Ruckus FastIron": /^vlan \d+ (?:name .* )?by port$/m,
  "Ubiquiti EdgeSwitch or Netgear": /^ *vlan participation /m,
  "Extreme EXOS": /^(?:configure|create) vlan /m,
  FortiOS: /^(?:#config-version=|config (?:system|switch) [a-z-]+$)/m,
  "Cumulus Linux": /^(?:iface swp\d|nv set |net add )/m,
  OpenWrt: /^config (?:interface|device|bridge-vlan|switch_vlan)\b/m,
  "VyOS or EdgeOS": /^(?:set interfaces ethernet eth| +ethernet eth\d+ \{)/m,
  "Juniper Junos": /^(?:## Last (?:commit|changed):|set (?:interfaces|vlans) [a-z]|interfaces \{)/m,
};

/** Undefined after an error, which has been added to the report. */
export function readConfig(
  name: string,
  bytes: Uint8Array,
  report: Report,
): ImportedSwitch | undefined {
  return report.attempt(wholeFile(name), "", () => {
    const source = cleanConfig(name, bytes);
    return readerOf(source).read(source, report);
  });
}

/** Whether a file that is no spec is the config of a switch, even one that cannot be imported. */
export function isConfig(bytes: Uint8Array): boolean {
  const source = configSource("", cleanText(decode(bytes, false).text));
  return !!otherSystemOf(source) || READERS.some((reader) => reader.recognises(source));
}

function readerOf(source: Source): ConfigReader {
  const other = otherSystemOf(source);
  const reader = other ? undefined : READERS.find((known) => known.recognises(source));
  if (reader) return reader;
  const [system, index = 0] = other ?? [];
  throw new Fault(
    "unknown-config",
    system ? `this is a config of ${system}` : "this is not the config of a switch",
    `Give ${READERS.map(({ description }) => description).join(", or ")}.`,
    { source, start: index, end: index },
  );
}

function otherSystemOf({ text }: Source): [name: string, index: number] | undefined {
  for (const [name, sign] of Object.entries(OTHER_SYSTEMS)) {
    const index = text.search(sign);
    if (index >= 0) return [name, index];
  }
  return undefined;
}
