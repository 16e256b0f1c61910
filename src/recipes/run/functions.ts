import { Fault } from "../../core/diagnostics/fault.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { Report } from "../../core/diagnostics/report.ts";
import { mergeValues } from "../../core/merge.ts";
import { entriesIn, fromValue } from "../../core/node.ts";
import { wholeFile } from "../../core/source.ts";
import { isScalar, type Value } from "../../core/value.ts";
import { describe, failure } from "../../expression/evaluate/failure.ts";
import { priceOfWalking } from "../../expression/evaluate/prices.ts";
import { define, type FunctionDefinition } from "../../expression/functions/definition.ts";
import type { Grammar } from "../../network/selectors/selector.ts";
import { readVlans } from "../../network/vlans/read-vlans.ts";
import { formatRuns, idsIn, runsOf } from "../../network/vlans/runs.ts";
import type { VlanNames } from "../../network/vlans/vlan-list.ts";
import type { Origins } from "./origins.ts";
import { unfoldMap } from "./unfold-map.ts";

const NOWHERE = wholeFile("");

/** How the spec reads ranges. */
export interface Ranges {
  readonly grammar: Grammar;
  readonly vlanNames: VlanNames;
}

/** The functions that Terraform does not have. */
export function ownFunctions(
  { grammar, vlanNames }: Ranges,
  origins: Origins,
): FunctionDefinition[] {
  return [
    define({
      name: "ports",
      parameters: [{ name: "selector", type: "string" }],
      description: "The port names of a [selector](ranges.md#ports), in the order written.",
      example: ['ports("ether1-ether3,!ether2")', '["ether1", "ether3"]'],
      weight: 10,
      body([selector]) {
        try {
          return [...grammar(selector).names];
        } catch (error) {
          throw error instanceof Fault ? atCall(error) : error;
        }
      },
    }),
    define({
      name: "vlans",
      parameters: [{ name: "list", type: "any" }],
      description:
        "The ids of a [VLAN list](ranges.md#vlans), ascending. Names from `vlan_names` work.",
      example: ['vlans("20-22,10")', "[10, 20, 21, 22]"],
      cost: ([list]) => priceOfNodes(list),
      body([list]) {
        const report = new Report();
        const runs = readVlans(fromValue(list, NOWHERE), vlanNames, report);
        if (!runs) throw vlanFault(report.findings[0]);
        return idsIn(runs);
      },
    }),
    define({
      name: "unfold",
      parameters: [{ name: "map", type: "map" }],
      description:
        "Expands the selector keys of any map, by the [overlap rule](switches.md#overlap).",
      example: [
        'unfold({"e1-e2" = {mtu = 1500}, e2 = {mtu = 9000}})',
        "{e1 = {mtu = 1500}, e2 = {mtu = 9000}}",
      ],
      cost: ([map]) => priceOfNodes(map),
      body([map], { onCopy }) {
        try {
          return unfoldMap(entriesIn(fromValue(map, NOWHERE)), grammar, onCopy);
        } catch (error) {
          if (!(error instanceof Fault) || !error.at) throw error;
          // Finding a value's place is slow, so that waits until there is a fault to place.
          const written = origins.nodeOf(map);
          if (written) unfoldMap(entriesIn(written), grammar, onCopy);
          throw atCall(error);
        }
      },
    }),
    define({
      name: "compress",
      parameters: [
        { name: "ids", type: "collection" },
        { name: "min_run", type: "integer", optional: true },
      ],
      description:
        "Whole numbers as ascending ranges. A run shorter than `min_run`, by default 2, is written out.",
      example: ["compress([10, 11, 20, 21, 22], 3)", '"10,11,20-22"'],
      cost: ([ids]) => ids.length / 2,
      body([ids, minRun = 2]) {
        if (minRun < 1)
          throw failure(
            `min_run must be at least 1, but is ${minRun}`,
            "Leave it out to fold every run.",
          );
        return formatRuns(runsOf(ids.map(wholeNumber)), minRun);
      },
    }),
    define({
      name: "deepmerge",
      parameters: [{ name: "maps", type: "map", nullable: true, repeats: 0 }],
      description:
        "Merges maps by the [merge rule](spec.md#merging): deeply, later ones win, and null never overrides.",
      example: ["deepmerge({a = {x = 1}}, {a = {x = null, y = 2}})", "{a = {x = 1, y = 2}}"],
      body: ([maps], budget) =>
        mergeValues(
          maps.filter((map) => map !== null),
          budget.onCopy,
        ),
    }),
  ];
}

/** A fault in an argument's text has no place in the expression but the call. */
function atCall({ code, message, hint }: Pick<Fault, "code" | "message" | "hint">): Fault {
  return new Fault(code, message, hint);
}

/** The fault of a VLAN name keeps its own place, so that it is reported once. */
function vlanFault(finding: Finding | undefined): Fault {
  if (!finding) return new Fault("invalid-vlan", "a name in this list has an error", "Correct it.");
  return finding.at.source === NOWHERE.source ? atCall(finding) : Fault.of(finding);
}

/** For a value that is turned into nodes, and whose text is then parsed. */
function priceOfNodes(value: Value): number {
  return typeof value === "string" ? value.length / 4 : priceOfWalking(value);
}

function wholeNumber(id: Value): number {
  if (isScalar(id) && /^(?:0|[1-9]\d{0,14})$/.test(String(id))) return Number(id);
  throw failure(
    `compress takes whole numbers, but one is ${describe(id)}`,
    "For a VLAN list, write compress(vlans(list)).",
  );
}
