import { YAML_DIALECT } from "../formats/yaml/dialect.ts";
import type { Format } from "../lint/format.ts";
import { FILE_CHECKS } from "../lint/rules/files.ts";
import { misplacedSection } from "../lint/rules/misplaced-section.ts";
import { NETWORK_CHECKS } from "../lint/rules/network/index.ts";
import { RECIPE_CHECKS } from "../lint/rules/recipes.ts";
import { reservedName } from "../lint/rules/reserved-name.ts";
import { uselessIgnore } from "../lint/rules/useless-ignore.ts";
import { NETWORK_DIALECT } from "../network/dialect.ts";
import { NETWORK_TABLES } from "../network/tables/tables.ts";
import { PLATFORM_TABLES } from "../platforms/tables.ts";
import { RECIPE_DIALECT } from "../recipes/dialect.ts";
import { CONTROL_KEYS, MARKER } from "../spec/keys.ts";
import { LAYER_FORMAT } from "../spec/layer-format.ts";

export const FORMAT_2: Format = {
  layers: LAYER_FORMAT,
  yaml: YAML_DIALECT,
  checks: [reservedName, misplacedSection, ...NETWORK_CHECKS, ...FILE_CHECKS, uselessIgnore],
  network: NETWORK_DIALECT,
  networkTables: [...NETWORK_TABLES, ...PLATFORM_TABLES],
  recipes: RECIPE_DIALECT,
  recipeRules: RECIPE_CHECKS,
  severityOfGuess: () => "warning",
  dataOf: ({ data }) => data,
  asWritten: ({ merged }) => merged,
  controlKeys: [MARKER, "locals", "checks", ...CONTROL_KEYS],
};
