import { groupBy, type NonEmpty } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import { bondOf } from "../../network/devices/end-settings.ts";
import type { Link, LinkEnd } from "../../network/devices/model.ts";
import type { Ports } from "../../network/resolve/model.ts";
import type { Folder } from "../selectors.ts";

/** Links between two devices, within one bond if in any, whose ports pair up in natural order. */
export interface Cables extends Link<CableEnd> {
  readonly count: number;
}

export interface CableEnd {
  readonly device: string;
  readonly selector: string;
  readonly bond: string | undefined;
}

export function cablesOf(links: readonly Link[], folderFor: (ports: Ports) => Folder): Cables[] {
  const bondAt = ({ ports, port }: LinkEnd): string | undefined => {
    const name = bondOf(ports, port)?.name;
    return name === port ? undefined : name;
  };
  const endOf = (ends: readonly LinkEnd[], first: LinkEnd): CableEnd => ({
    device: first.device,
    selector: folderFor(first.ports)(ends.map(({ port }) => port)).join(", "),
    bond: bondAt(first),
  });
  const parallel = groupBy(links, ({ a, b }) =>
    JSON.stringify([a.device, bondAt(a), b.device, bondAt(b)]),
  );
  return [...parallel.values()].flatMap(straightRuns).map((run) => ({
    a: endOf(
      run.map(({ a }) => a),
      run[0].a,
    ),
    b: endOf(
      run.map(({ b }) => b),
      run[0].b,
    ),
    count: run.length,
  }));
}

/** A selector has no order of its own, so cables that cross start another run. */
function straightRuns(links: readonly Link[]): NonEmpty<Link>[] {
  const runs: NonEmpty<Link>[] = [];
  for (const link of links) {
    const run = runs.at(-1);
    if (run && compareNatural(run.at(-1)?.b.port ?? "", link.b.port) < 0) run.push(link);
    else runs.push([link]);
  }
  return runs;
}
