import type { Report, Reported } from "../../core/diagnostics/report.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Span } from "../../core/source.ts";
import { withCommas } from "../../core/wording.ts";
import type { Layer, Ports } from "../resolve/model.ts";
import { foldProblems, onDevices, type Shared } from "../shared-problems.ts";
import type { Cabling, NamedEnd } from "./links.ts";
import type { LinkEnd, Network } from "./model.ts";
import type { Resolver } from "./resolver.ts";

/** Resolves the devices that `layers` has, and the links between them. Undefined past the limit. */
export function resolveNetwork(
  at: Span,
  layers: ReadonlyMap<string, readonly Layer[]>,
  { links, ends }: Cabling,
  resolver: Resolver,
  report: Report,
): Network | undefined {
  const switches = new Map<string, Ports>();
  const counted = new Set<Ports>();
  const problems: Shared<Reported>[] = [];
  let total = 0;
  for (const [name, own] of layers) {
    const linked = new Set(ends.get(name)?.keys());
    const place = own.at(-1)?.device?.at ?? at;
    const { value, findings } = resolver.portsOf({ name, at: place, layers: own, linked });
    switches.set(name, value);
    for (const problem of findings) problems.push({ problem, names: [name] });

    if (!counted.has(value)) total += value.stanzas.reduce((sum, { names }) => sum + names.size, 0);
    counted.add(value);
    if (total > LIMITS.networkNames) break;
  }
  report.addAll(foldProblems(problems, onDevices));
  if (total > LIMITS.networkNames) {
    report.add({
      code: "limit-names",
      at,
      message: `the selectors of the devices name more than ${withCommas(LIMITS.networkNames)} ports in all`,
      hint: "Ask for one device at a time, or split the network into several specs.",
    });
    return undefined;
  }

  const resolved = (end: NamedEnd): LinkEnd => ({
    ...end,
    ports: switches.get(end.device) as Ports,
  });
  return {
    at,
    isSingle: false,
    devices: [...switches].map(([name, ports]) => ({ name, ports })),
    links: links
      .filter(({ a, b }) => switches.has(a.device) && switches.has(b.device))
      .map(({ a, b }) => ({ a: resolved(a), b: resolved(b) })),
  };
}
