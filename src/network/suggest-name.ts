import { suggest } from "../core/diagnostics/suggest.ts";

/** The port, VLAN or device that a typo meant. One with another number, like `tor1` for `tor5`, is not it. */
export function suggestName(name: string, known: Iterable<string>): string | undefined {
  const numbers = numbersIn(name);
  return suggest(
    name,
    [...known].filter((other) => numbersIn(other) === numbers),
  );
}

function numbersIn(name: string): string {
  return (name.match(/\d+/g) ?? []).map(Number).join();
}
