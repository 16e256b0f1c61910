// A RouterOS device as its REST API shows it: menu -> items, whose values are all strings.
// It refuses what a real one is known to refuse. Nothing here comes from src/.

const INTERFACE_MENUS = ["ethernet", "bonding", "bridge", "vlan", "wireless"].map(
  (kind) => `/interface/${kind}`,
);
/** The properties that name interfaces. */
const REFERENCES = ["interface", "bridge", "slaves", "tagged", "untagged"];

/** What RouterOS 7 gives a new item. */
const DEFAULTS = {
  "/interface/ethernet": { mtu: "1500", l2mtu: "1592", "auto-negotiation": "true" },
  "/interface/bonding": {
    mode: "balance-rr",
    mtu: "1500",
    arp: "enabled",
    "arp-interval": "100ms",
    "arp-ip-targets": "",
    "down-delay": "0ms",
    "up-delay": "0ms",
    "lacp-rate": "30secs",
    "link-monitoring": "mii",
    "mii-interval": "100ms",
    "min-links": "0",
    primary: "none",
    "transmit-hash-policy": "layer-2",
  },
  "/interface/bridge": {
    mtu: "auto",
    "auto-mac": "true",
    "dhcp-snooping": "false",
    "protocol-mode": "rstp",
    priority: "0x8000",
    "vlan-filtering": "false",
    pvid: "1",
    "frame-types": "admit-all",
    "ingress-filtering": "true",
  },
  "/interface/bridge/port": {
    pvid: "1",
    edge: "auto",
    hw: "true",
    "frame-types": "admit-all",
    "ingress-filtering": "true",
  },
  "/interface/bridge/vlan": { tagged: "", untagged: "" },
  "/interface/vlan": { mtu: "1500", "use-service-tag": "false", "hw-offloaded": "true" },
  "/ip/address": {},
};

export const listIn = (text) => (text ? text.split(",") : []);
export const itemsOf = (router, menu) => router[menu] ?? [];
const interfacesOf = (router) => INTERFACE_MENUS.flatMap((menu) => itemsOf(router, menu));

/** From 7.16, an untagged member that only its pvid implies is in an entry of its own. */
export function dynamicItemsOf(router, menu) {
  if (menu !== "/interface/bridge/vlan") return [];
  const isListed = ({ bridge, pvid, interface: name }) =>
    itemsOf(router, menu).some(
      (entry) =>
        entry.bridge === bridge &&
        entry["vlan-ids"] === pvid &&
        listIn(entry.untagged).includes(name),
    );
  return itemsOf(router, "/interface/bridge/port")
    .filter((port) => port["frame-types"] !== "admit-only-vlan-tagged" && !isListed(port))
    .map(({ bridge, pvid }) => ({ bridge, "vlan-ids": pvid, comment: "added by pvid" }));
}

/** A router with these ports and nothing else, on which `items` (menu -> items) are then added. */
export function router(ports, items = {}) {
  const made = { lastId: 0 };
  for (const port of ports) {
    const { name = port, ...rest } = typeof port === "string" ? {} : port;
    add(made, "/interface/ethernet", { name, "default-name": name, ...rest });
  }
  for (const [menu, list] of Object.entries(items)) for (const item of list) add(made, menu, item);
  return made;
}

export function add(router, menu, properties) {
  const id = `*${(++router.lastId).toString(16).toUpperCase()}`;
  router[menu] = [...itemsOf(router, menu), { ".id": id, disabled: "false", ...DEFAULTS[menu] }];
  set(router, menu, id, properties);
  return id;
}

export function set(router, menu, id, properties) {
  const item = itemsOf(router, menu).find((other) => other[".id"] === id);
  for (const property of REFERENCES) {
    for (const name of listIn(properties[property])) {
      if (!interfacesOf(router).some((other) => other.name === name))
        throw new Error(`input does not match any value of ${property}: ${name}`);
    }
  }
  if (item.name && properties.name) renameReferences(router, item.name, properties.name);
  Object.assign(item, properties);
  if (item.comment === "") delete item.comment;
  refuseConflicts(router);
}

/** What named the item is left with its bare id, as on a real device. */
export function remove(router, menu, id) {
  const { name } = itemsOf(router, menu).find((item) => item[".id"] === id);
  router[menu] = router[menu].filter((item) => item[".id"] !== id);
  if (name) renameReferences(router, name, id);
}

function renameReferences(router, from, to) {
  for (const item of Object.keys(DEFAULTS).flatMap((menu) => itemsOf(router, menu))) {
    for (const property of REFERENCES.filter((name) => item[name]))
      item[property] = listIn(item[property])
        .map((name) => (name === from ? to : name))
        .join(",");
  }
}

function refuseConflicts(router) {
  const once = (names, refusal) => {
    const repeated = names.find((name, i) => names.indexOf(name) < i);
    if (repeated) throw new Error(`failure: ${refusal}: ${repeated}`);
  };
  const bridged = itemsOf(router, "/interface/bridge/port").map((port) => port.interface);
  const bonded = itemsOf(router, "/interface/bonding").flatMap((bond) => listIn(bond.slaves));
  const entries = itemsOf(router, "/interface/bridge/vlan");
  once(
    interfacesOf(router).map(({ name }) => name),
    "already have interface with such name",
  );
  once(bridged, "device already added as bridge port");
  once([...bridged, ...bonded], "already in a bridge or a bond");
  once(
    entries.flatMap((entry) => listIn(entry["vlan-ids"]).map((id) => `${entry.bridge} ${id}`)),
    "vlan already added",
  );
  for (const { tagged, untagged } of entries)
    once([...listIn(tagged), ...listIn(untagged)], "interface cannot be tagged and untagged");
  for (const { mtu, l2mtu } of itemsOf(router, "/interface/ethernet"))
    if (Number(mtu) > Number(l2mtu)) throw new Error("failure: could not set mtu");
}
