import { CONVERSIONS } from "./conversions.ts";
import type { FunctionDefinition } from "./definition.ts";
import { ENCODINGS } from "./encodings.ts";
import { FALLBACKS } from "./fallbacks.ts";
import { FORMATTING } from "./formatting.ts";
import { HASHES } from "./hashes.ts";
import { LISTS } from "./lists.ts";
import { MAPS } from "./maps.ts";
import { NETWORKS } from "./networks.ts";
import { NUMBERS } from "./numbers.ts";
import { PATTERNS } from "./patterns.ts";
import { STRINGS } from "./strings.ts";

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
