import type { Problem } from "../../../core/diagnostics/finding.ts";
import { entriesIn } from "../../../core/node.ts";
import { quote } from "../../../core/wording.ts";
import { distinctSwitches } from "../../../network/devices/model.ts";
import { entriesFor } from "../../../network/resolve/stanzas.ts";
import type { Check, Rule } from "../../rule.ts";
import { unexpandedRange } from "./unexpanded-range.ts";

/** `tor1-tor4`, as a range of ports is written. */
const SPAN = /(?<=^|,)\s*([^,[\]]{0,100}[^\d,[\]])(\d+)-\1(\d+)\s*(?=,|$)/;

/** In the keys of `devices` and `vlan_interfaces` a hyphen is literal. */
const check: Check = ({ layers, network }) => {
  const ofSwitches = network ? distinctSwitches(network).flatMap(({ ports }) => ports.layers) : [];
  const sections = [
    ...entriesFor(layers, "devices"),
    ...entriesFor([...new Set(ofSwitches)], "vlan_interfaces"),
  ];
  return sections.flatMap(({ entry }) =>
    [...entriesIn(entry.value)].flatMap(([key, at]): Problem[] => {
      const [name, stem, from, to] = SPAN.exec(key) ?? [];
      if (!name || name.trim().startsWith("=") || Number(from) >= Number(to)) return [];
      const hint = `Here a range needs brackets. Did you mean ${quote(`${stem}[${from}-${to}]`)}?`;
      return [{ at, message: `${quote(name.trim())} is read as one name`, hint }];
    }),
  );
};

export const hyphenatedNames: Rule<"unexpanded-range"> = { ...unexpandedRange, check };
