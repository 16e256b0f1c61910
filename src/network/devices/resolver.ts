// Resolves switches, and does the work that like devices share once.
import { getOrMake } from "../../core/collections.ts";
import { Report, type Reported } from "../../core/diagnostics/report.ts";
import { mergeEntries } from "../../core/merge.ts";
import { type Entries, entriesIn, type Node, stringIn } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { NETWORK_KEYS } from "../../spec/keys.ts";
import type { Templates } from "../../spec/templates.ts";
import type { NetworkDialect } from "../dialect.ts";
import type { Layer, Ports } from "../resolve/model.ts";
import { resolvePorts } from "../resolve/resolve.ts";
import { cached, entriesFor, lastGiven } from "../resolve/stanzas.ts";
import { type DeclaredVlans, resolveVlans } from "../resolve/vlans.ts";
import { expandSelector, type Grammar } from "../selectors/selector.ts";
import { deviceTemplates } from "../settings/templates.ts";
import type { VlanNames } from "../vlans/vlan-list.ts";

export interface ResolverOptions {
  readonly dialect: NetworkDialect;
  readonly templates: Templates | undefined;
  /** The caller's variables, which win over a device's own. */
  readonly variables: Entries;
  /** The grammar of each `interface_range_regex`. */
  readonly grammars: ReadonlyMap<string, Grammar>;
  vlanNames(defined: VlanNames): VlanNames;
}

/** A switch to resolve. Like devices have the same list of `layers`. */
export interface Switch {
  readonly name: string | undefined;
  readonly at: Span;
  readonly layers: readonly Layer[];
  readonly linked: ReadonlySet<string>;
}

/** A result, and what was found on the way to it. */
export interface Checked<T> {
  readonly value: T;
  readonly findings: readonly Reported[];
}

export interface Resolver {
  vlansOf(device: Switch): Checked<DeclaredVlans>;
  portsOf(device: Switch): Checked<Ports>;
}

export function switchResolver(options: ResolverOptions): Resolver {
  const { dialect, variables, grammars } = options;
  const templatesFor = deviceTemplates(options.templates);
  const { namesIn } = templatesFor(undefined, undefined);
  const selectors = new Map<Grammar, Grammar>();
  const vars = new Map<readonly Layer[], Entries | undefined>();
  const vlans = new Map<string, Checked<DeclaredVlans>>();
  const ports = new Map<string, Checked<Ports>>();
  const ids = new Map<object, number>();
  const idOf = (object: object): number => getOrMake(ids, object, () => ids.size);

  /** Equal for two devices for which the `keys` of their layers give the same values. */
  const identityOf = ({ name, layers }: Switch, keys: readonly string[]): string => {
    const nodes = nodesFor(layers, keys);
    const reads = (root: string): boolean => nodes.some((node) => namesIn(node).has(root));
    const parts = [...nodes, ...(reads("var") ? nodesFor(layers, ["vars"]) : [])].map(idOf);
    return `${parts.join()} ${reads("device") ? name : ""}`;
  };
  const contextOf = ({ name, layers }: Switch, report: Report) => {
    const own = getOrMake(vars, layers, () => ownVars(layers, variables));
    const grammar = grammarOf(layers, grammars);
    return { dialect, report, grammar, templates: templatesFor(name, own) };
  };

  const vlansOf: Resolver["vlansOf"] = (device) =>
    getOrMake(vlans, identityOf(device, ["vlans", "vlan_names"]), () =>
      checked((report) => {
        const declared = resolveVlans(device.layers, contextOf(device, report));
        return { ...declared, vlanNames: options.vlanNames(declared.vlanNames) };
      }),
    );
  const portsOf: Resolver["portsOf"] = (device) => {
    const { at, layers, linked } = device;
    const cabling = lastGiven(layers, "physical_ports") ? [...linked] : [];
    const identity = JSON.stringify([idOf(layers), identityOf(device, NETWORK_KEYS), cabling]);
    return getOrMake(ports, identity, () =>
      checked((report) => {
        const declared = vlansOf(device);
        report.addAll(declared.findings);
        const context = contextOf(device, report);
        const select = getOrMake(selectors, context.grammar, () => cached(context.grammar));
        return resolvePorts(layers, at, { ...context, ...declared.value, select, linked });
      }),
    );
  };
  return { vlansOf, portsOf };
}

export function grammarOf(
  layers: readonly Layer[],
  grammars: ReadonlyMap<string, Grammar>,
): Grammar {
  const pattern = stringIn(lastGiven(layers, "interface_range_regex")?.entry.value);
  return grammars.get(pattern ?? "") ?? expandSelector;
}

export function nodesFor(layers: readonly Layer[], keys: readonly string[]): Node[] {
  return keys.flatMap((key) => entriesFor(layers, key).map(({ entry }) => entry.value));
}

function ownVars(layers: readonly Layer[], variables: Entries): Entries | undefined {
  const own = nodesFor(
    layers.filter(({ device }) => device),
    ["vars"],
  ).map(entriesIn);
  return own.length > 0 ? mergeEntries([...own, variables]) : undefined;
}

function checked<T>(work: (report: Report) => T): Checked<T> {
  const report = new Report();
  const value = work(report);
  return { value, findings: report.findings };
}
