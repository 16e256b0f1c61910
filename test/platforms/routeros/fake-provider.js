// terraform-routeros/routeros for test/support/device-provider.js. The arguments that can be set,
// with their types and what a null does to each, were read from the provider's source.
import { add, dynamicItemsOf, itemsOf, listIn, remove, set } from "./fake-router.js";

export const isLegacySdk = true;

const SET = ["set", "string"];
const kebab = (name) => name.replaceAll("_", "-");
const oneOf = (words) => ({ accepts: (value) => words.split(" ").includes(value) });
const between = (min, max) => ({ accepts: (value) => value >= min && value <= max });
const each = (names, attribute) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, attribute]));

const plain = (type, more) => ({ type, ...more });
const required = (type, more) => ({ type, required: true, ...more });
const kept = (type, more) => ({ type, keptWhenNull: true, ...more });
const computed = (type, more) => ({ type, computed: true, ...more });
const defaulting = (value, more) => ({ type: typeof value, default: value, ...more });

const sameTime = { same: (a, b) => a.replace(/^0\D*$/, "0") === b.replace(/^0\D*$/, "0") };
const COMMON = { comment: plain("string"), disabled: kept("bool") };
const LINK = {
  arp: kept("string", oneOf("disabled enabled local-proxy-arp proxy-arp reply-only")),
  arp_timeout: kept("string"),
};
const LOOP_PROTECT = {
  loop_protect: kept("string", oneOf("default on off")),
  ...each("loop_protect_disable_time loop_protect_send_interval", kept("string")),
};
const FRAME_TYPES = kept(
  "string",
  oneOf("admit-all admit-only-untagged-and-priority-tagged admit-only-vlan-tagged"),
);

/** A resource that is one item of a menu. `skipped` is neither sent to the device nor read. */
function itemResource(menu, attributes, { skipped, needs = {} } = {}) {
  const exchanged = Object.entries(attributes).filter(([name]) => name !== skipped);
  const propertiesOf = (planned, prior) =>
    Object.fromEntries(
      exchanged.flatMap(([name, { type }]) => {
        const cleared = { number: 0, bool: false }[type] ?? "";
        const value = planned[name] ?? (prior?.[name] ? cleared : null);
        return value === null ? [] : [[kebab(name), String(value)]];
      }),
    );
  const typed = (text, type) =>
    Array.isArray(type) ? listIn(text) : type === "string" ? text : JSON.parse(text);

  return {
    attributes,
    validate(config) {
      for (const [name, other] of Object.entries(needs)) {
        if (config[name] !== null && config[other] === null)
          throw new Error(`"${name}": all of \`${name},${other}\` must be specified`);
      }
    },
    create: (router, planned) => add(router, menu, propertiesOf(planned)),
    update: (router, planned, prior) => set(router, menu, planned.id, propertiesOf(planned, prior)),
    delete: (router, { id }) => remove(router, menu, id),
    read(router, { id }) {
      const item = itemsOf(router, menu).find((other) => other[".id"] === id);
      const values = exchanged.flatMap(([name, { type }]) =>
        item?.[kebab(name)] === undefined ? [] : [[name, typed(item[kebab(name)], type)]],
      );
      return item && Object.fromEntries(values);
    },
    import(router, id) {
      if (id.startsWith("*")) return { id };
      const [name, value] = id.split("=").length === 2 ? id.split("=") : ["name", id];
      const found = [...itemsOf(router, menu), ...dynamicItemsOf(router, menu)].filter(
        (item) => item[kebab(name)] === value,
      );
      if (found.length === 1) return { id: found[0][".id"] };
      const problem = found.length === 0 ? "resource not found" : "more than one resource found";
      throw new Error(`${problem}: ${name}=${value}`);
    },
  };
}

const ethernet = itemResource(
  "/interface/ethernet",
  {
    ...COMMON,
    ...LINK,
    ...LOOP_PROTECT,
    ...each("factory_name name", required("string")),
    ...each(
      `advertise bandwidth cable_settings mac_address power_cycle_interval
       power_cycle_ping_timeout`,
      kept("string"),
    ),
    ...each(
      `auto_negotiation disable_running_check full_duplex mdix_enable poe_lldp_enabled
       power_cycle_ping_enabled sfp_ignore_rx_los`,
      kept("bool"),
    ),
    ...each("rx_flow_control tx_flow_control", kept("string", oneOf("on off auto"))),
    combo_mode: kept("string", oneOf("auto copper sfp")),
    fec_mode: kept("string", oneOf("auto fec74 fec91 off")),
    l2mtu: kept("number", between(1, 65535)),
    mtu: kept("number", between(0, 65536)),
    poe_out: kept("string", oneOf("auto-on forced-on off")),
    poe_priority: kept("number", between(0, 99)),
    poe_voltage: kept("string", oneOf("auto high low")),
    power_cycle_ping_address: plain("string"),
    sfp_rate_select: kept("string", oneOf("high low")),
    sfp_shutdown_temperature: kept("number"),
    speed: kept("string", { accepts: (text) => /^[\d.]+[MG](bps|-base\w+(-\w+)?)$/.test(text) }),
  },
  { skipped: "factory_name" },
);

export const resources = {
  // A port is neither made nor removed: creating one takes it over, and destroying it forgets it.
  routeros_interface_ethernet: {
    ...ethernet,
    create(router, planned) {
      const port = itemsOf(router, "/interface/ethernet").find(
        (item) => item["default-name"] === planned.factory_name,
      );
      if (!port) throw new Error("unable to find interface");
      ethernet.update(router, { ...planned, id: port[".id"] });
      return port[".id"];
    },
    delete() {},
  },

  routeros_interface_bonding: itemResource("/interface/bonding", {
    ...COMMON,
    ...each("arp_ip_targets forced_mac_address", plain("string")),
    ...each("min_links mlag_id", plain("number")),
    ...each("arp_interval mii_interval", defaulting("100ms", sameTime)),
    ...each("down_delay up_delay", defaulting("0", sameTime)),
    arp: defaulting("enabled", oneOf("disabled enabled proxy-arp reply-only")),
    arp_timeout: kept("string"),
    lacp_mode: kept("string", oneOf("active passive")),
    lacp_rate: defaulting("30secs", oneOf("1sec 30secs")),
    lacp_user_key: plain("number", between(0, 1023)),
    link_monitoring: defaulting("mii", oneOf("arp mii none")),
    mode: defaulting(
      "balance-rr",
      oneOf("802.3ad active-backup balance-alb balance-rr balance-tlb balance-xor broadcast"),
    ),
    mtu: defaulting(1500, between(64, 65535)),
    name: required("string"),
    primary: defaulting("none"),
    slaves: required(SET),
    transmit_hash_policy: defaulting("layer-2", oneOf("layer-2 layer-2-and-3 layer-3-and-4")),
  }),

  routeros_interface_bridge: itemResource(
    "/interface/bridge",
    {
      ...COMMON,
      ...LINK,
      ...each("add_dhcp_option82 dhcp_snooping multicast_querier", plain("bool")),
      ...each(
        "auto_mac forward_reserved_addresses igmp_snooping ingress_filtering mvrp vlan_filtering",
        kept("bool"),
      ),
      ...each(
        "ageing_time forward_delay max_learned_entries max_message_age mtu priority",
        kept("string"),
      ),
      ...each(
        `admin_mac last_member_interval membership_interval multicast_router querier_interval
         query_interval query_response_interval startup_query_interval`,
        computed("string"),
      ),
      ...each(
        "igmp_version last_member_query_count max_hops mld_version startup_query_count",
        computed("number"),
      ),
      ether_type: kept("string", oneOf("0x9100 0x8100 0x88a8")),
      fast_forward: computed("bool"),
      frame_types: FRAME_TYPES,
      name: required("string", { forcesNew: true }),
      port_cost_mode: kept("string", oneOf("long short")),
      protocol_mode: kept("string", oneOf("none rstp stp mstp")),
      pvid: kept("number", between(1, 4094)),
      region_name: plain("string"),
      region_revision: plain("number", between(0, 65535)),
      transmit_hold_count: kept("number", between(1, 10)),
    },
    {
      needs: {
        add_dhcp_option82: "dhcp_snooping",
        ingress_filtering: "vlan_filtering",
        ...each("igmp_version mld_version multicast_querier multicast_router", "igmp_snooping"),
      },
    },
  ),

  routeros_interface_bridge_port: itemResource("/interface/bridge/port", {
    ...COMMON,
    ...each("bridge interface", required("string")),
    ...each(
      `auto_isolate bpdu_guard broadcast_flood fast_leave restricted_role restricted_tcn
       tag_stacking trusted unknown_multicast_flood unknown_unicast_flood`,
      kept("bool"),
    ),
    ...each("horizon mvrp_applicant_state mvrp_registrar_state path_cost", kept("string")),
    ...each("learn point_to_point", kept("string", oneOf("auto yes no"))),
    ...each("hw ingress_filtering", computed("bool")),
    edge: kept("string", oneOf("auto no no-discover yes yes-discover")),
    frame_types: FRAME_TYPES,
    internal_path_cost: kept("number"),
    multicast_router: kept("string", oneOf("disabled permanent temporary-query")),
    priority: kept("string", {
      accepts: (text) => Number(text) <= 240 && Number(text) % 16 === 0,
      same: (a, b) => Number(a) === Number(b),
    }),
    pvid: kept("number", between(1, 4096)),
  }),

  routeros_interface_bridge_vlan: itemResource("/interface/bridge/vlan", {
    ...COMMON,
    ...each("tagged untagged", plain(SET)),
    bridge: required("string"),
    mvrp_forbidden: kept(["list", "string"]),
    vlan_ids: required(SET),
  }),

  routeros_interface_vlan: itemResource("/interface/vlan", {
    ...COMMON,
    ...LINK,
    ...LOOP_PROTECT,
    ...each("hw_offloaded use_service_tag", plain("bool")),
    interface: required("string"),
    mtu: computed("string"),
    mvrp: kept("bool"),
    name: required("string", { forcesNew: true }),
    vlan_id: kept("number", between(0, 4094)),
  }),

  routeros_ip_address: itemResource("/ip/address", {
    ...COMMON,
    ...each("address interface", required("string")),
    network: computed("string"),
    vrf: kept("string"),
  }),
};
