import { FORMAT_1_ONLY } from "../format1/rules/index.ts";
import { CONFIG_RULES } from "../lint/rules/configs.ts";
import { EXPRESSION_RULES } from "../lint/rules/expressions.ts";
import { FILE_RULES } from "../lint/rules/files.ts";
import { LAYER_RULES } from "../lint/rules/layers.ts";
import { LIMIT_RULES } from "../lint/rules/limits.ts";
import { NETWORK_RULES } from "../lint/rules/network.ts";
import { PLATFORM_RULES } from "../lint/rules/platforms.ts";
import { PORT_RULES } from "../lint/rules/ports.ts";
import { RECIPE_RULES } from "../lint/rules/recipes.ts";
import { REQUEST_RULES } from "../lint/rules/requests.ts";
import { SHAPE_RULES } from "../lint/rules/shape.ts";
import { USER_SCHEMA_RULES } from "../lint/rules/user-schema.ts";

/** One rule for each code, under the headings of `docs/reference/diagnostics.md`. */
export const RULE_FAMILIES = {
  Files: FILE_RULES,
  "Layers and loaded files": LAYER_RULES,
  "Keys and values": SHAPE_RULES,
  "Your own schema": USER_SCHEMA_RULES,
  Ports: PORT_RULES,
  Networks: NETWORK_RULES,
  Platforms: PLATFORM_RULES,
  Expressions: EXPRESSION_RULES,
  Recipes: RECIPE_RULES,
  "Queries and lint settings": REQUEST_RULES,
  "Imported configs": CONFIG_RULES,
  Limits: LIMIT_RULES,
  "Format 1 only": FORMAT_1_ONLY,
};

export const ALL_RULES = Object.values(RULE_FAMILIES).flat();
