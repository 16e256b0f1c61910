import { LISTS } from "./collections/lists.ts";
import { MAPS } from "./collections/maps.ts";
import { QUERIES } from "./collections/queries.ts";
import { SETS } from "./collections/sets.ts";
import { CONVERSIONS } from "./conversions.ts";
import type { FunctionDefinition } from "./definition.ts";
import { ENCODINGS } from "./encodings/encodings.ts";
import { HASHES } from "./encodings/hashes.ts";
import { FALLBACKS } from "./fallbacks.ts";
import { NETWORKS } from "./networks/networks.ts";
import { NUMBERS } from "./numbers.ts";
import { SENSITIVE } from "./sensitive.ts";
import { FORMATTING } from "./strings/formatting.ts";
import { PATHS } from "./strings/paths.ts";
import { PATTERNS } from "./strings/patterns.ts";
import { STRINGS } from "./strings/strings.ts";
import { TIMES } from "./times/times.ts";

/** Each family, by its heading in the function reference. */
export const FAMILIES: Readonly<Record<string, readonly FunctionDefinition[]>> = {
  Lists: LISTS,
  "Questions about lists": QUERIES,
  Sets: SETS,
  Maps: MAPS,
  Strings: STRINGS,
  Formatting: FORMATTING,
  Patterns: PATTERNS,
  Paths: PATHS,
  Numbers: NUMBERS,
  Conversions: CONVERSIONS,
  Fallbacks: FALLBACKS,
  Networks: NETWORKS,
  "Dates and times": TIMES,
  Encodings: ENCODINGS,
  Hashes: HASHES,
  "Sensitive values": SENSITIVE,
};

export const TERRAFORM_FUNCTIONS: readonly FunctionDefinition[] = Object.values(FAMILIES).flat();
