// From a spec's layers to its network: one switch, every device, or one and its neighbours.

import type { Report } from "../core/diagnostics/report.ts";
import { type Entries, entriesIn, given, type MapNode, stringIn } from "../core/node.ts";
import type { Span } from "../core/source.ts";
import { quote } from "../core/wording.ts";
import { identitiesOf, readInventory } from "../network/devices/inventory.ts";
import { deviceLayerReader } from "../network/devices/layers.ts";
import { type Cabling, readLinks } from "../network/devices/links.ts";
import { type Network, narrowedTo } from "../network/devices/model.ts";
import { resolveNetwork } from "../network/devices/resolve-network.ts";
import { grammarOf, nodesFor, switchResolver } from "../network/devices/resolver.ts";
import type { NetworkDialect } from "../network/dialect.ts";
import type { Layer } from "../network/resolve/model.ts";
import type { Grammar } from "../network/selectors/selector.ts";
import { templatesIn } from "../network/settings/templates.ts";
import { choicesFor, listDevices } from "../network/shared-problems.ts";
import { NO_VLAN_NAMES } from "../network/vlans/vlan-names.ts";
import type { Ranges } from "../recipes/run/functions.ts";
import { NETWORK_KEYS, PORT_SPEC_KEYS } from "../spec/keys.ts";
import type { Reader } from "../spec/reader.ts";
import type { Spec } from "../spec/spec.ts";
import type { Templates } from "../spec/templates.ts";
import type { Wanted } from "./request.ts";

export interface NetworkInputs {
  readonly spec: Spec;
  readonly dialect: NetworkDialect;
  /** The caller's variables. */
  readonly variables: Entries;
  readonly device: Wanted | undefined;
  /** Something other than the tables of `device` needs every device. */
  readonly needsAll: boolean;
  isRead(name: string): boolean;
  /** Loads the evaluator, which only a spec with templates needs. */
  loadTemplates(ranges: Ranges): Promise<Templates>;
}

export interface NetworkReading {
  /** What has been resolved to be checked. Missing if the spec has none. */
  readonly network: Network | undefined;
  readonly ranges: Ranges;
  /** Whether a device declares this variable, or a setting's template reads it. */
  takes(variable: string): boolean;
}

/** Without these, most of the rest would be reported too. */
const NEEDED_KEYS = [
  ...NETWORK_KEYS.filter((key) => !PORT_SPEC_KEYS.includes(key)),
  ...["vlan_names", "interface_range_regex", "devices", "links"],
];

/** Undefined if so much is missing that checks on the rest would only be noise. */
export async function readNetwork(
  inputs: NetworkInputs,
  reader: Reader,
): Promise<NetworkReading | undefined> {
  const { spec, dialect, variables, device, needsAll, isRead } = inputs;
  const { report } = reader;
  if (nodesFor(spec.layers, NEEDED_KEYS).some(({ kind }) => kind === "fault")) return undefined;
  const grammars = new Map<string, Grammar>();
  if (!(await addGrammars(spec.layers, grammars, report))) return undefined;
  const grammar = grammarOf(spec.layers, grammars);

  const devicesAt = given(spec.merged, "devices");
  const devices = devicesAt ? await readDevices(inputs, grammar, reader) : undefined;
  if (devicesAt ? !devices : !checkOneSwitch(inputs, report)) return undefined;
  const layers = [...new Set([spec.layers, ...(devices?.layers.values() ?? [])].flat())];
  if (!(await addGrammars(layers, grammars, report))) return undefined;

  let vlanNames = NO_VLAN_NAMES;
  // The spec's own VLAN names are known only once the templates under `vlans` have values.
  const ranges: Ranges = {
    grammar,
    vlanNames: {
      get: (name) => vlanNames.get(name),
      get known() {
        return vlanNames.known;
      },
      get declared() {
        return vlanNames.declared;
      },
    },
  };
  const withTemplates = dialect.hasTemplates
    ? nodesFor(layers, NETWORK_KEYS).flatMap(templatesIn)
    : [];
  const templates = withTemplates.length > 0 ? await inputs.loadTemplates(ranges) : undefined;
  // Every template must parse, even one that no port ends up with.
  const parsed = withTemplates.map((node) =>
    report.attempt(node, "", () => templates?.namesIn(node)),
  );
  if (parsed.includes(undefined)) return undefined;
  const resolver = switchResolver({
    dialect,
    templates,
    variables,
    grammars,
    vlanNames: (defined) => dialect.vlanNames(defined, spec, isRead),
  });

  const at = placeOfNetwork(spec.layers, dialect);
  const top = spec.layers.at(-1) as MapNode;
  const own = { name: undefined, at: at ?? top, layers: spec.layers, linked: new Set<string>() };
  vlanNames = resolver.vlansOf(own).value.vlanNames;
  const declared = new Set(
    nodesFor(layers, ["vars"]).flatMap((vars) => [...entriesIn(vars).keys()]),
  );
  const takes = (name: string): boolean => declared.has(name) || !!templates?.reads("var", name);

  if (!devices) {
    const { value: ports, findings } = resolver.portsOf(own);
    report.addAll(findings);
    const network = at && { at, isSingle: true, devices: [{ name: undefined, ports }], links: [] };
    return { network, ranges, takes };
  }
  const all = resolveNetwork(devicesAt ?? top, devices.layers, devices.cabling, resolver, report);
  return (
    all && { network: device && !needsAll ? narrowedTo(all, device.name) : all, ranges, takes }
  );
}

/** The layers of each device that is needed, and the links of the whole network. */
async function readDevices(
  { spec, device, needsAll }: NetworkInputs,
  grammar: Grammar,
  reader: Reader,
): Promise<{ layers: Map<string, readonly Layer[]>; cabling: Cabling } | undefined> {
  const only = needsAll ? undefined : device?.name;
  const inventory = await readInventory(spec.layers, only, reader);
  if (!inventory) return undefined;
  const cabling = readLinks(spec.merged.get("links")?.value, inventory, grammar, reader.report);
  if (device && !inventory.has(device.name)) {
    const hint = choicesFor(device.name, [...inventory.keys()], listDevices);
    return unknownDevice(device, hint, reader.report);
  }

  const own = cabling.links.filter(({ a, b }) => a.device === only || b.device === only);
  const needed =
    only === undefined
      ? inventory
      : new Set([only, ...own.flatMap(({ a, b }) => [a.device, b.device])]);
  const readLayers = deviceLayerReader(identitiesOf(spec.layers, reader), reader);
  const shared = new Map<unknown, readonly Layer[] | undefined>();
  const layers = new Map<string, readonly Layer[]>();
  for (const [name, entries] of inventory) {
    if (!needed.has(name)) continue;
    if (!shared.has(entries)) {
      const ofDevice = await readLayers(entries);
      shared.set(entries, ofDevice && [...spec.layers, ...ofDevice]);
    }
    const all = shared.get(entries);
    if (all) layers.set(name, all);
  }
  return layers.size === needed.size ? { layers, cabling } : undefined;
}

/** Whether nothing asks for devices, which this spec does not have. */
function checkOneSwitch({ spec, device }: NetworkInputs, report: Report): boolean {
  const links = given(spec.merged, "links");
  if (links) {
    const message = "links join devices, but the spec has none";
    report.add({
      code: "missing-field",
      at: links,
      message,
      hint: "Name the switches under devices.",
    });
  }
  if (device)
    unknownDevice(device, "The spec has no devices, so ask for its tables without one.", report);
  return !links && !device;
}

function unknownDevice({ name, at }: Wanted, hint: string, report: Report): undefined {
  report.add({ code: "unknown-device", at, message: `there is no device ${quote(name)}`, hint });
}

/** Compiles each layer's `interface_range_regex`, and tells whether all can be used. */
async function addGrammars(
  layers: readonly Layer[],
  grammars: Map<string, Grammar>,
  report: Report,
): Promise<boolean> {
  const all = layers.flatMap(({ entries, device }) => {
    const node = given(entries, "interface_range_regex")?.value;
    return node ? { node, device } : [];
  });
  const inForce = [all.findLast(({ device }) => !device), ...all.filter(({ device }) => device)];
  for (const { node } of inForce.flatMap((found) => found ?? [])) {
    const pattern = stringIn(node);
    if (!pattern || grammars.has(pattern)) continue;
    const { regexGrammar } = await import("../network/selectors/regex-grammar.ts");
    const grammar = report.attempt(node, pattern, () => regexGrammar(pattern));
    if (!grammar) return false;
    grammars.set(pattern, grammar);
  }
  return true;
}

/** The key that gives a spec its network, if it has one. */
function placeOfNetwork(
  layers: readonly MapNode[],
  { sections }: NetworkDialect,
): Span | undefined {
  const last = (key: string): Span | undefined =>
    layers.findLast(({ entries }) => entries.has(key))?.entries.get(key);
  return ["bridge_interfaces", ...sections].map(last).find((entry) => entry);
}
