import { FORMAT_1_ONLY } from "../format1/rules/index.ts";
import { CONFIGS } from "../lint/rules/configs.ts";
import { EXPRESSIONS } from "../lint/rules/expressions.ts";
import { FILES } from "../lint/rules/files.ts";
import { LAYERS } from "../lint/rules/layers.ts";
import { LIMITS } from "../lint/rules/limits.ts";
import { NETWORKS } from "../lint/rules/networks.ts";
import { PLATFORMS } from "../lint/rules/platforms.ts";
import { PORTS } from "../lint/rules/ports.ts";
import { RECIPES } from "../lint/rules/recipes.ts";
import { REQUESTS } from "../lint/rules/requests.ts";
import { SHAPE } from "../lint/rules/shape.ts";
import { USER_SCHEMA } from "../lint/rules/user-schema.ts";

/** One rule for each code, under the headings of `docs/diagnostics.md`. */
export const RULE_FAMILIES = {
  Files: FILES,
  "Layers and loaded files": LAYERS,
  "Keys and values": SHAPE,
  "Your own schema": USER_SCHEMA,
  Ports: PORTS,
  Networks: NETWORKS,
  Platforms: PLATFORMS,
  Expressions: EXPRESSIONS,
  Recipes: RECIPES,
  "Queries and lint settings": REQUESTS,
  "Imported configs": CONFIGS,
  Limits: LIMITS,
  "Format 1 only": FORMAT_1_ONLY,
};

export const ALL_RULES = Object.values(RULE_FAMILIES).flat();
