import type { Report } from "../../core/diagnostics/report.ts";
import type { Source } from "../../core/source.ts";
import type { ImportedSwitch } from "./imported-switch.ts";

/** The way from one platform's devices to a spec. Both methods take a config that is clean. */
export interface ConfigReader {
  /** What its configs are called in a message: "a RouterOS export". */
  readonly description: string;
  recognises(source: Source): boolean;
  /** Undefined after an error, which has been added to the report. */
  read(source: Source, report: Report): ImportedSwitch | undefined;
}
