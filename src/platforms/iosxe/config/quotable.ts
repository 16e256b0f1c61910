// What may be shown of a line that is not imported. Only words that are known to be harmless are,
// since a list of the commands that hold a secret would never be whole.
import type { Span } from "../../../core/source.ts";
import type { Command } from "./command.ts";

function startingWith(commands: string): RegExp {
  return new RegExp(`^(?:no )?(?:${commands.trim().split(/,\s*/).join("|")})(?= |$)`, "i");
}

/** Commands of an interface or a VLAN that take no secret. */
const HARMLESS = startingWith(`
  access-session, arp, auto, autostate, bandwidth, carrier-delay, cdp,
  channel-group, channel-protocol, delay, device-tracking, dot1x pae, dot1x timeout, duplex,
  flowcontrol, hold-queue, ip access-group, ip address, ip arp, ip device, ip dhcp snooping,
  ip directed-broadcast, ip flow, ip helper-address, ip igmp, ip mroute-cache, ip nat, ip pim,
  ip proxy-arp, ip redirects, ip route-cache, ip unnumbered, ip unreachables, ip verify, ip vrf,
  ipv6 address, ipv6 enable, ipv6 nd, keepalive, lacp, lldp, load-interval, logging, mab,
  mac-address, macro description, mdix, media-type, mls, mtu, name, negotiation, priority-queue,
  private-vlan, power, queue-set, remote-span, service-policy, shutdown, snmp trap,
  source template, spanning-tree, speed, srr-queue, stackwise-virtual, state, storm-control,
  switchport, trust, udld, vlan, vrf, dampening, encapsulation, et-analytics, fec, ip dhcp relay,
  ip nbar, ipv6 traffic-filter, l2protocol-tunnel, loopdetect, mac access-group, port monitor, ptp,
  rep, service instance, authentication (?:control-direction|event|fallback|host-mode|open|order),
  authentication (?:periodic|port-control|priority|timer|violation)`);

/** Those whose other words may be a secret. */
const KNOWN = startingWith(`
  authentication, bfd, cts, evpn, dot1x, glbp, ip authentication, ip dhcp, ip nhrp, ip ospf, ip rip, ip router, ip,
  ipv6 ospf, ipv6, isis, macsec, mka, mpls, ntp, ospfv3, ppp, pppoe, standby, vrrp`);

/** The first words of the sections that are about something else than ports. */
const SECTIONS = startingWith(`
  aaa, access-list, archive, banner, boot, call-home, class-map, clock, control-plane, crypto,
  enable, errdisable, event, flow, ip, ipv6, license, line, lldp, logging, macro, mls, monitor,
  ntp, policy-map, radius, radius-server, redundancy, route-map, router, service, snmp-server,
  spanning-tree, switch, tacacs, tacacs-server, template, username, vlan, vrf, vtp`);

/** Whether the line is a command of an interface, as far as its first words tell. */
export function isInterfaceCommand({ text }: Command): boolean {
  return HARMLESS.test(text) || KNOWN.test(text);
}

/** Each address that a port has learnt has a line. Without the address, they are reported as one. */
const STICKY = /^switchport port-security mac-address(?: sticky)?(?= [\da-f]{4}\.)/i;

/** The start of a line, up to where it may hold a secret. That can be none of it. */
export function quotablePart({ at, text }: Command): Span {
  const [sticky] = STICKY.exec(text) ?? [];
  if (sticky) return { ...at, end: at.start + sticky.length };
  if (HARMLESS.test(text) && !/pass(?!ive)|secret|key|community/i.test(text)) return at;
  return { ...at, end: at.start + ((HARMLESS.exec(text) ?? KNOWN.exec(text))?.[0].length ?? 0) };
}

export function sectionName({ text }: Command): string {
  return SECTIONS.exec(text)?.[0].toLowerCase().replace(/^no /, "") ?? "other";
}
