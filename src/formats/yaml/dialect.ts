import type { Scalar } from "../../core/value.ts";
import { plainScalar } from "./scalar.ts";

/** What the formats of a spec read differently in YAML. */
export interface YamlDialect {
  /** The value of unquoted text. */
  plainScalar(text: string): Scalar;
}

export const YAML_DIALECT: YamlDialect = { plainScalar };
