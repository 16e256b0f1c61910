import type { Diagnostic } from "../core/diagnostics/finding.ts";
import type { Series } from "../core/series.ts";
import type { Source, Span } from "../core/source.ts";
import type { Row } from "../core/table.ts";
import { inlineSource } from "../formats/document.ts";
import type { Network } from "../network/devices/model.ts";
import type { Ports } from "../network/resolve/model.ts";
import type { Glob } from "../spec/load/glob.ts";

/** A layer: a file that has been read, one to read, or the caller's own text. */
export type Input =
  | { readonly name: string; readonly bytes: Uint8Array }
  | { readonly path: string; readonly namedAt: Span }
  | Source;

/** A table, a view or a device, and where it is asked for. */
export interface Wanted {
  readonly name: string;
  readonly at: Span;
}

/** The table or device that a flag names. */
export function wantedBy(flag: "table" | "device", typed: string): Wanted {
  const source = inlineSource(`<--${flag}>`, typed);
  return { name: typed.normalize(), at: { source, start: 0, end: typed.length } };
}

export interface Request {
  /** Lowest first. */
  readonly inputs: readonly Input[];
  /** JSON objects, lowest first. */
  readonly vars?: readonly Source[];
  /** The variables are for several specs, so this one need not take them all. */
  readonly allowsUnusedVars?: boolean;
  /** By default every table, and no view. */
  readonly tables?: readonly Wanted[];
  /** The default tables include those that the module of the platform reads. */
  readonly withPlatformTables?: boolean;
  /** One device of a network, whose tables are then those of a spec for that switch alone. */
  readonly device?: Wanted;
  /** Only the diagnostics are wanted, so the tables of a network of several devices are not built. */
  readonly isCheckOnly?: boolean;
  readonly strict?: boolean;
  readonly maxRows?: number;
}

/** A table's rows. In a view `T.shards` they are to be grouped by their shard. */
export interface BuiltTable {
  readonly name: string;
  readonly isView: boolean;
  readonly rows: readonly Row[];
  /** The same rows in short, where the table has them so. */
  readonly series?: readonly Series[];
}

export interface Result {
  /** Every device, or the one that was asked for. */
  readonly network: Network | undefined;
  /** The switch of a network that is just one. */
  readonly ports: Ports | undefined;
  /** As asked for. By default the port tables, then the recipes by name. */
  readonly tables: readonly BuiltTable[];
  /** The names of the tables that the spec defines itself. */
  readonly recipes: ReadonlySet<string>;
}

export interface Outcome {
  /** In the order of their files and lines, without those that `lint.ignore` silences. */
  readonly diagnostics: readonly Diagnostic[];
  /** Whole, or missing: there is none after an error, or after a warning under `strict`. */
  readonly result: Result | undefined;
  /** The identity of each file that the spec extends, loads or takes its schema from. */
  readonly used: ReadonlySet<string>;
  /** The patterns that it loads. */
  readonly globs: readonly Glob[];
  /** The paths of the optional files that are not there. */
  readonly missing: readonly string[];
}
