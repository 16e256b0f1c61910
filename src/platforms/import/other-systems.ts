// Other vendors use the words of IOS with other defaults, so their configs must not pass for it.

/** Lines that only these systems write. The first that fits names the config. */
const SIGNS: Readonly<Record<string, RegExp>> = {
  "Arista EOS":
    /^(?:! device: .*EOS|! boot system .*\.swi|transceiver qsfp default-mode|no aaa root$|service routing protocols model|interface Management1$|management api )/m,
  "Cisco NX-OS": /^(?:!Command: show |feature [a-z]|vdc \S+ id |boot nxos |interface mgmt0$)/m,
  "Cisco IOS XR": /^(?:!! IOS XR|interface (?:Bundle-Ether|MgmtEth)\d)/m,
  "Cisco ASA": /^(?:ASA Version | nameif )/m,
  "Cisco Small Business": /^config-file-header$/m,
  "Dell OS10": /^(?:! Version 10\.|interface (?:ethernet|mgmt)1\/1\/\d)/m,
  "Aruba AOS-CX": /^(?:!Version (?:ArubaOS|AOS)-CX| +vlan (?:access|trunk allowed) )/m,
  "HPE ProCurve": /^; \w+ Configuration Editor/m,
  "Huawei VRP or H3C Comware": /^ ?(?:sysname \S|port (?:link-type|link-mode|trunk permit) )/m,
  "Ruckus FastIron": /^(?:vlan \d+ (?:name .* )?by port$| port-name )/m,
  "Ubiquiti EdgeSwitch or Netgear": /^ *vlan participation /m,
  "NVIDIA Onyx": /^## (?:Running|Active saved) database /m,
  "Extreme EXOS": /^(?:configure|create) vlan /m,
  FortiOS: /^(?:#config-version=|config (?:system|switch) [a-z-]+$)/m,
  "Cumulus Linux": /^(?:iface swp\d|nv set |net add )/m,
  OpenWrt: /^config (?:interface|device|bridge-vlan|switch_vlan)\b/m,
  "VyOS or EdgeOS": /^(?:set interfaces ethernet eth| +ethernet eth\d+ \{)/m,
  "Juniper Junos": /^(?:## Last (?:commit|changed):|set (?:interfaces|vlans) [a-z]|interfaces \{)/m,
  "another vendor, whose commands resemble those of IOS":
    /^ *(?:switchport (?:(?:mode )?(?:general|hybrid)\b|(?:trunk )?pvid |trunk vlan-)|spanning-tree (?:mode [mr]stp|enable)$|ip address [\d.]+\/\d)/m,
};

const BANNER = /^banner [\w-]+ \^C.*?\^C/gms;

/** Whose config it is, and where that shows. Undefined if nothing tells it from IOS. */
export function otherSystemOf(config: string): [name: string, index: number] | undefined {
  const text = config.replace(BANNER, (banner) => " ".repeat(banner.length));
  for (const [name, sign] of Object.entries(SIGNS)) {
    const index = text.search(sign);
    if (index >= 0) return [name, index];
  }
  return undefined;
}
