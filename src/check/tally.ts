import type { Finding } from "../diagnostics/report.ts";
import { getOrMake } from "../model/collections.ts";
import { placeKey, type Span } from "../model/source.ts";
import { foldItems } from "../ranges/fold.ts";

const MOST_ITEMS = 4;

/** Gathers the ports that share a fault, so that a range gets one finding and not one a port. */
export class Tally {
  readonly #faults = new Map<
    string,
    { ports: Set<string>; describe: (ports: string) => Finding }
  >();

  /** Faults at the same `places` are one. `describe` gets all of their ports, folded. */
  add(
    places: readonly Span[],
    ports: readonly string[],
    describe: (ports: string) => Finding,
  ): void {
    const fault = getOrMake(this.#faults, places.map(placeKey).join(), () => ({
      ports: new Set<string>(),
      describe,
    }));
    for (const port of ports) fault.ports.add(port);
  }

  findings(): Finding[] {
    return [...this.#faults.values()].map(({ ports, describe }) => {
      const items = foldItems(ports);
      return describe(
        items.slice(0, MOST_ITEMS).join(",") + (items.length > MOST_ITEMS ? ",..." : ""),
      );
    });
  }
}
