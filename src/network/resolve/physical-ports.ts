import { NO_ENTRIES } from "../../core/node.ts";
import { readSelector, withoutTemplates } from "../selectors/read-selector.ts";
import type { Layer, PortStanza, Ports } from "./model.ts";
import type { SectionContext } from "./section.ts";
import { entriesFor, lastGiven, readStanza } from "./stanzas.ts";

interface Physical extends Pick<Ports, "physicalPorts" | "unusedPorts"> {
  /** They give each physical port a row, and the unused ones their settings. */
  readonly stanzas: readonly PortStanza[];
}

/** Reads `physical_ports` and `unused_ports`. The `used` ports are in a bridge, a bond or a link. */
export function physicalStanzas(
  layers: readonly Layer[],
  entries: readonly PortStanza[],
  used: ReadonlySet<string>,
  context: SectionContext,
): Physical {
  const { grammar, report } = context;
  const [physical, unused] = [
    lastGiven(layers, "physical_ports"),
    lastGiven(layers, "unused_ports"),
  ];
  if (unused && !physical) {
    report.add({
      code: "missing-field",
      at: unused.entry,
      message: "unused_ports needs physical_ports, to know which ports there are",
      hint: "List all the ports of the switch, as in physical_ports: ether1-ether24.",
    });
  }
  const names = physical && readSelector(physical.entry.value, withoutTemplates(grammar), report);
  if (!names) return { stanzas: [], physicalPorts: undefined, unusedPorts: new Set() };

  const unusedPorts = new Set([...names].filter((name) => !used.has(name)));
  for (const stanza of entries) for (const name of stanza.names) unusedPorts.delete(name);
  const { entry: at, device } = physical;
  const all: PortStanza = {
    kind: "interface",
    selector: "physical_ports",
    at,
    device,
    // Below zero like the defaults, since it is no entry of the section.
    layer: -1,
    names,
    repeats: [],
    settings: NO_ENTRIES,
    templates: [],
  };
  const selection = { names: unusedPorts, repeats: [] };
  const ofUnused = entriesFor(layers, "unused_ports").map((entry, i) =>
    readStanza("interface", "unused_ports", entry, i + 1, selection, context),
  );
  return { stanzas: [all, ...ofUnused], physicalPorts: { names, at }, unusedPorts };
}
