import type { Platform } from "../platform.ts";
import {
  BONDING,
  BRIDGE,
  BRIDGE_PORT,
  BRIDGE_VLAN,
  ETHERNET,
  IP_ADDRESS,
  VLAN_INTERFACE,
} from "./arguments.ts";
import { check } from "./check.ts";
import * as resources from "./resources.ts";

/** MikroTik RouterOS, through the provider terraform-routeros/routeros. */
export const ROUTEROS: Platform = {
  name: "routeros",
  provider: {
    source: "terraform-routeros/routeros",
    version: ">= 1.99",
    environment: ["ROS_HOSTURL", "ROS_USERNAME", "ROS_PASSWORD"],
  },
  check,
  resourceTypes: {
    routeros_interface_ethernet: {
      arguments: ETHERNET,
      partsOf: ({ ethernets }) => ethernets,
      resourcesOf: resources.ethernets,
    },
    routeros_interface_bonding: {
      arguments: BONDING,
      partsOf: ({ bonds }) => bonds,
      resourcesOf: resources.bondings,
    },
    routeros_interface_bridge: {
      arguments: BRIDGE,
      partsOf: ({ bridges }) => bridges,
      resourcesOf: resources.bridges,
    },
    routeros_interface_bridge_port: {
      arguments: BRIDGE_PORT,
      partsOf: ({ bridges }) => bridges.flatMap(({ members }) => members),
      resourcesOf: resources.bridgePorts,
    },
    routeros_interface_bridge_vlan: {
      arguments: BRIDGE_VLAN,
      sharded: true,
      partsOf: ({ vlans }) => vlans.values(),
      resourcesOf: resources.bridgeVlans,
    },
    routeros_interface_vlan: {
      arguments: VLAN_INTERFACE,
      partsOf: ({ vlanInterfaces }) => vlanInterfaces,
      resourcesOf: resources.vlanInterfaces,
    },
    routeros_ip_address: {
      arguments: IP_ADDRESS,
      partsOf: () => [],
      resourcesOf: resources.ipAddresses,
    },
  },
};
