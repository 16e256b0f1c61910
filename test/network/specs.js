// Specs in format 2, and their diagnostics with both of their lines.
import { positionAt, wholeFile } from "../../src/core/source.ts";
import { run } from "../support/engine.js";

export const access = (vlan_id) => ({ mode: "access", access: { vlan_id } });
export const trunk = (vlans, more) => ({ mode: "trunk", trunk: { vlans, ...more } });
export const marked = (keys) => ({ "tf-unfold": 2, ...keys });
export const bridge = (members, more) => ({ bridge_interfaces: { br: { members, ...more } } });
export const onDevice = (name) => ({ device: { name, at: wholeFile("<test>") } });

/** `text` starts with a line break, and the marker fills that first line. */
export async function diagnosticsOf(text, options) {
  const lineOf = ({ source, start }) =>
    (source.name === "spec.yaml" ? "" : `${source.name}:`) + positionAt(source, start).line;
  const { diagnostics, result } = await run(`tf-unfold: 2${text}`, options);
  return diagnostics.map(({ severity, code, at, related = [], message, hint }) => ({
    summary: `${severity} ${code} ${[at, ...related.map((other) => other.at)].map(lineOf).join(" ")}`,
    text: `${message} ${hint}`,
    hasResult: result !== undefined,
  }));
}
