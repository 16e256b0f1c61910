import type { Code, Severity } from "../core/diagnostics/code.ts";
import type { Entries } from "../core/node.ts";
import type { YamlDialect } from "../formats/yaml/dialect.ts";
import type { NetworkDialect } from "../network/dialect.ts";
import type { NetworkTable } from "../network/tables/per-device.ts";
import type { RecipeDialect } from "../recipes/dialect.ts";
import type { LayerFormat } from "../spec/read-layers.ts";
import type { Spec } from "../spec/spec.ts";
import type { Rule } from "./rule.ts";

/** All that differs between the formats of a spec. No stage asks which format it works on. */
export interface Format {
  readonly layers: LayerFormat;
  readonly yaml: YamlDialect;
  /** The rules that have a check, in the order in which they run. */
  readonly checks: readonly Rule<Code>[];
  readonly network: NetworkDialect;
  /** The tables that a spec with a network has. */
  readonly networkTables: readonly NetworkTable[];
  readonly recipes: RecipeDialect;
  /** The rules that look at recipes and their rows. */
  readonly recipeRules: readonly Rule<Code>[];
  /** The severity of a finding of this rule that `lint.ignore` could have silenced. */
  severityOfGuess(rule: Rule): Severity;
  /** What expressions see by name. `sections` are the port sections, with one entry a port. */
  dataOf(spec: Spec, sections: Entries): Entries;
  /** The merged spec as it is written, for the user's own schema. */
  asWritten(spec: Spec): Entries;
  /** The keys of that which the schema sees only if it names them. */
  readonly controlKeys: readonly string[];
}
