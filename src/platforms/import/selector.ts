import { groupBy } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import { expandsTo, fold } from "../../network/selectors/fold.ts";
import { splitAtLastNumber } from "../../network/selectors/port-name.ts";
import { asLiteral } from "../../network/selectors/respell.ts";
import { formatRuns, runsOf } from "../../network/vlans/runs.ts";
import { isTemplate } from "../../spec/templates.ts";

/** Brackets are less familiar than `ether1-ether24`, so they must save this many characters. */
const LEAST_SAVING = 9;

/** The key of one bridge or VLAN interface, with "=" if it would be read as more than a name. */
export function keyFor(name: string): string {
  return isTemplate(name) || /^=|[,[\]]|^(.*\D)\d+-\1\d+$/.test(name) ? asLiteral(name) : name;
}

/** `names` as one selector, which says a long prefix once: `GigabitEthernet1/0/[1-4,7,9]`. */
export function selectorFor(names: readonly string[]): string {
  // A key may hold what looks like a template only after "=", which must then start it.
  if (names.some(isTemplate)) return names.map(asLiteral).join(",");
  if (names.length === 1) return fold(names);
  const byPrefix = groupBy(names.toSorted(compareNatural), (name) => splitAtLastNumber(name)[0]);
  const items = [...byPrefix].map(([prefix, same]) => {
    const numbers = same.map((name) => Number(splitAtLastNumber(name)[1]));
    const [usual, short] = [fold(same), `${prefix}[${formatRuns(runsOf(numbers))}]`];
    return usual.length - short.length >= LEAST_SAVING ? short : usual;
  });
  const [usual, short] = [fold(names), items.join(",")];
  return short.length < usual.length && expandsTo(short, names) ? short : usual;
}
