import type { Finding } from "../core/diagnostics/finding.ts";
import { entriesIn, type Node, scalarIn } from "../core/node.ts";
import { textOf } from "../core/source.ts";
import { isNumber } from "../core/value.ts";
import { MARKER } from "./keys.ts";

/** The format that a document says it is in. Anything but a number there is data of format 1. */
export function markerOf(root: Node | undefined): { version: string; at: Node } | undefined {
  const at = entriesIn(root).get(MARKER)?.value;
  const value = scalarIn(at);
  // Format 1 reads 2.0 as text.
  return at && isNumber(value) && textOf(at) === String(value)
    ? { version: textOf(at), at }
    : undefined;
}

/** The error of a layer whose marker is not that of the spec, which is in format `version`. */
export function markerMismatch(layer: Node, version: number): Finding | undefined {
  const marker = markerOf(layer);
  if (!marker || marker.version === String(version)) return undefined;
  const { at } = marker;
  if (!["1", "2"].includes(marker.version)) {
    return {
      code: "format-version",
      at,
      message: `this script does not know format ${marker.version}`,
      hint: "It reads formats 1 and 2. Correct the number, or upgrade the script with tf-unfold vendor.",
    };
  }
  return {
    code: "format-version",
    at,
    message: `this layer is in format ${marker.version}, but the spec that uses it is in format ${version}`,
    hint:
      version === 1
        ? `Start the spec with ${MARKER}: 2 as well. A spec without that line is in format 1.`
        : "Move this layer to format 2, and remove this line.",
  };
}
