import { getOrMake } from "../core/collections.ts";
import type { Problem } from "../core/diagnostics/finding.ts";
import { placeKey, type Span } from "../core/source.ts";
import { listPorts } from "../network/shared-problems.ts";

/** Gathers the ports that share a fault, so that a range gets one finding and not one a port. */
export class Tally {
  readonly #faults = new Map<
    string,
    { ports: Set<string>; describe: (ports: string) => Problem }
  >();

  /** Faults at the same `places` are one. `describe` gets all of their ports, folded. */
  add(
    places: readonly Span[],
    ports: readonly string[],
    describe: (ports: string) => Problem,
  ): void {
    const fault = getOrMake(this.#faults, places.map(placeKey).join(), () => ({
      ports: new Set<string>(),
      describe,
    }));
    for (const port of ports) fault.ports.add(port);
  }

  problems(): Problem[] {
    return [...this.#faults.values()].map(({ ports, describe }) => describe(listPorts(ports)));
  }
}
