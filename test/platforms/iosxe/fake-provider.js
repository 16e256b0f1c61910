// CiscoDevNet/iosxe and a switch, for test/support/device-provider.js.
//
// The device is { vlans, interfaces }. Each holds the arguments that are set, and an interface holds
// those of its switchport under `vlans`. As over NETCONF, a write merges, and a default is not stored.
import { ARGUMENTS } from "./provider-arguments.js";

export const isLegacySdk = false;

const TYPES =
  /^(?:(?:Two|Five|Ten|Forty|Fifty)?GigabitEthernet|(?:TwentyFive|(?:Two|Four)?Hundred)GigE)$/;
const DEFAULTS = { access_vlan: "1", trunk_native_vlan: 1, trunk_allowed_vlans: "1-4094" };
const between = (min, max) => (number) => number >= min && number <= max;
const atMost = (length) => (text) => text.length <= length;

function attributesOf(type, identity, validators) {
  const types = { flag: "bool", list: ["list", ["object", { vlans: "string" }]] };
  const entries = Object.entries(ARGUMENTS[type]).flatMap(([kind, names]) =>
    names.match(/\w+/g).map((name) => {
      const isKey = identity.includes(name);
      const attribute = { type: types[kind] ?? kind, isFlag: kind === "flag" };
      return [name, { ...attribute, required: isKey, forcesNew: isKey, accepts: validators[name] }];
    }),
  );
  return Object.fromEntries(entries);
}

/** `find` gives the resource's place on the device, and makes it first if `make` is set. */
function resource(type, { identity, validators, find, remove, check }) {
  const attributes = attributesOf(type, identity, validators);
  const settable = Object.keys(attributes).filter(
    (name) => ![...identity, "device", "delete_mode"].includes(name),
  );
  const idOf = (state) => identity.map((name) => state[name]).join(",");

  function write(device, planned, prior) {
    const held = find(device, planned, true);
    for (const name of settable) {
      const value = planned[name];
      if (value === null && (prior?.[name] ?? null) === null) continue;
      const isOff = attributes[name].isFlag && value === false;
      if (value === null || isOff || value === DEFAULTS[name]) delete held[name];
      else held[name] = value;
    }
    check?.(device, held, planned);
    return idOf(planned);
  }

  return {
    attributes,
    create: write,
    update: write,
    // After an import it reads everything, and from then on only what the state has.
    read(device, state) {
      const held = find(device, state, false);
      if (!held) return undefined;
      const read = (name) => held[name] ?? (attributes[name].isFlag ? false : null);
      const names = settable.filter((name) => state.id === "importing" || state[name] !== null);
      return { id: idOf(state), ...Object.fromEntries(names.map((name) => [name, read(name)])) };
    },
    delete(device, state) {
      if (remove) return remove(device, state);
      const held = find(device, state, false);
      for (const name of settable) if (state[name] !== null) delete held[name];
    },
    import(_, id) {
      const parts = id.split(",");
      if (parts.length !== identity.length) throw new Error(`unexpected import identifier ${id}`);
      const typed = (name, i) => (attributes[name].type === "number" ? Number(parts[i]) : parts[i]);
      return { id: "importing", ...Object.fromEntries(identity.map((n, i) => [n, typed(n, i)])) };
    },
  };
}

function entry(entries, key, make) {
  if (make) entries[key] ??= {};
  return entries[key];
}

function existing({ interfaces }, name, mustExist) {
  if (mustExist && !interfaces[name]) throw new Error(`there is no interface ${name}`);
  return interfaces[name];
}

const sorted = (vlans = {}) => JSON.stringify(Object.entries(vlans).sort());

export const resources = {
  iosxe_vlan: resource("iosxe_vlan", {
    identity: ["vlan_id"],
    validators: { vlan_id: between(1, 4094), name: atMost(128) },
    find: ({ vlans }, { vlan_id }, make) => entry(vlans, vlan_id, make),
    check(_, __, { vlan_id }) {
      if (vlan_id === 1 || between(1002, 1005)(vlan_id)) throw new Error("a default VLAN");
    },
    // A device allows this, but the port stops forwarding.
    remove({ vlans, interfaces }, { vlan_id }) {
      if (Object.values(interfaces).some((port) => port.vlans?.access_vlan === String(vlan_id)))
        throw new Error(`VLAN ${vlan_id} still has an access port`);
      delete vlans[vlan_id];
    },
  }),

  iosxe_interface_port_channel: resource("iosxe_interface_port_channel", {
    identity: ["name"],
    validators: { name: between(1, 512), description: atMost(200), mtu: between(64, 18000) },
    find: ({ interfaces }, { name }, make) => entry(interfaces, `Port-channel${name}`, make),
  }),

  iosxe_interface_switchport: resource("iosxe_interface_switchport", {
    identity: ["type", "name"],
    validators: {
      type: (type) => TYPES.test(type) || type === "Port-channel",
      trunk_native_vlan: between(1, 4094),
      trunk_allowed_vlans: (list) => list.length <= 224 && /^[\d,-]+$/.test(list),
      trunk_allowed_vlans_add: (items) => items.every(({ vlans }) => vlans.length <= 219),
    },
    find(device, { type, name }, make) {
      const port = existing(device, type + name, make);
      return port && (entry(port, "vlans", make) ?? {});
    },
    check({ vlans }, held) {
      if (held.mode_access && held.mode_trunk) throw new Error("a port has one mode");
      if (held.access_vlan && !vlans[held.access_vlan])
        throw new Error(`there is no VLAN ${held.access_vlan}`);
      // The device writes a pair back as two ids, so the provider would see a change for ever.
      held.trunk_allowed_vlans &&= held.trunk_allowed_vlans.replace(/(\d+)-(\d+)/g, (run, a, b) =>
        b - a === 1 ? `${a},${b}` : run,
      );
    },
    remove(device, { type, name }) {
      delete existing(device, type + name, true).vlans;
    },
  }),

  iosxe_interface_ethernet: resource("iosxe_interface_ethernet", {
    identity: ["type", "name"],
    validators: {
      type: (type) => TYPES.test(type),
      description: atMost(200),
      mtu: between(64, 18000),
      channel_group_number: between(1, 512),
      channel_group_mode: (mode) => /^(?:active|auto|desirable|on|passive)$/.test(mode),
    },
    find: (device, { type, name }, make) => existing(device, type + name, make),
    check(device, held) {
      if (!held.channel_group_number) return;
      const channel = existing(device, `Port-channel${held.channel_group_number}`, true);
      if (sorted(channel.vlans) !== sorted(held.vlans))
        throw new Error("the port's VLANs are not those of its port-channel");
    },
  }),

  iosxe_interface_vlan: resource("iosxe_interface_vlan", {
    identity: ["name"],
    validators: { name: between(1, 4094), description: atMost(200), ip_mtu: between(68, 18000) },
    find: ({ interfaces }, { name }, make) => entry(interfaces, `Vlan${name}`, make),
    check({ interfaces }, held) {
      const same = Object.values(interfaces).filter((i) => i.ipv4_address === held.ipv4_address);
      if (held.ipv4_address && same.length > 1) throw new Error("the address overlaps another");
    },
    remove({ interfaces }, { name }) {
      delete interfaces[`Vlan${name}`];
    },
  }),
};
