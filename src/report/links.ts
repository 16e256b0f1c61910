import type { Link } from "../network/devices/model.ts";

/** Each link twice, so that either of its ends is once `a`. */
export function fromBothEnds(links: readonly Link[]): Link[] {
  return links.flatMap(({ a, b }) => [
    { a, b },
    { a: b, b: a },
  ]);
}
