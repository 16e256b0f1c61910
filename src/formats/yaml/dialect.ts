import type { Code } from "../../core/diagnostics/code.ts";
import type { Scalar } from "../../core/value.ts";
import { plainScalar } from "./scalar.ts";

/** What the formats of a spec read differently in YAML. */
export interface YamlDialect {
  /** The value of unquoted text. */
  plainScalar(text: string): Scalar;
  /** The code for valid YAML that looks like a typo. */
  readonly typoCode: Code;
  /** Whether to warn of `size:2` among maps, and of a key above the `<<` that has it too. */
  readonly warnsOfSiblings: boolean;
}

export const YAML_DIALECT: YamlDialect = {
  plainScalar,
  typoCode: "yaml-typo",
  warnsOfSiblings: true,
};
