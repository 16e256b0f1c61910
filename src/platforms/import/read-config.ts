// Tells whose config a file is, and has that platform read it.
import { Fault } from "../../core/diagnostics/fault.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { type Source, wholeFile } from "../../core/source.ts";
import { decode } from "../../formats/decode.ts";
import { IOS_READER } from "../iosxe/config/reader.ts";
import { ROUTEROS_READER } from "../routeros/export/reader.ts";
import { cleanConfig, cleanText, configSource } from "./clean-config.ts";
import type { ConfigReader } from "./config-reader.ts";
import type { ImportedSwitch } from "./imported-switch.ts";
import { otherSystemOf } from "./other-systems.ts";

const READERS: readonly ConfigReader[] = [ROUTEROS_READER, IOS_READER];

/** Undefined after an error, which has been added to the report. */
export function readConfig(
  name: string,
  bytes: Uint8Array,
  report: Report,
): ImportedSwitch | undefined {
  return report.attempt(wholeFile(name), "", () => {
    const source = cleanConfig(name, bytes);
    return readerOf(source).read(source, report);
  });
}

/** Whether a file that is no spec is the config of a switch, even one that cannot be imported. */
export function isConfig(bytes: Uint8Array): boolean {
  const source = configSource("", cleanText(decode(bytes, false).text));
  return !!otherSystemOf(source.text) || READERS.some((reader) => reader.recognises(source));
}

function readerOf(source: Source): ConfigReader {
  // Nothing resembles an export, and its scripts may hold any text.
  if (ROUTEROS_READER.recognises(source)) return ROUTEROS_READER;
  const [system, index = 0] = otherSystemOf(source.text) ?? [];
  if (!system && IOS_READER.recognises(source)) return IOS_READER;
  throw new Fault(
    "unknown-config",
    system ? `this is a config of ${system}` : "this is not the config of a RouterOS or IOS switch",
    `Give ${READERS.map(({ description }) => description).join(", or ")}.`,
    { source, start: index, end: index },
  );
}
