import { LISTS } from "./collections/lists.ts";
import { MAPS } from "./collections/maps.ts";
import { CONVERSIONS } from "./conversions.ts";
import type { FunctionDefinition } from "./definition.ts";
import { ENCODINGS } from "./encodings/encodings.ts";
import { HASHES } from "./encodings/hashes.ts";
import { FALLBACKS } from "./fallbacks.ts";
import { NETWORKS } from "./networks/networks.ts";
import { NUMBERS } from "./numbers.ts";
import { FORMATTING } from "./strings/formatting.ts";
import { PATTERNS } from "./strings/patterns.ts";
import { STRINGS } from "./strings/strings.ts";

/** Each family, by its heading in the function reference. */
export const FAMILIES: Readonly<Record<string, readonly FunctionDefinition[]>> = {
  Lists: LISTS,
  Maps: MAPS,
  Strings: STRINGS,
  Formatting: FORMATTING,
  Patterns: PATTERNS,
  Numbers: NUMBERS,
  Conversions: CONVERSIONS,
  Fallbacks: FALLBACKS,
  Networks: NETWORKS,
  Encodings: ENCODINGS,
  Hashes: HASHES,
};

export const TERRAFORM_FUNCTIONS: readonly FunctionDefinition[] = Object.values(FAMILIES).flat();
