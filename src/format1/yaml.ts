import { isNumber, type Scalar } from "../core/value.ts";
import type { YamlDialect } from "../formats/yaml/dialect.ts";
import { plainScalar } from "../formats/yaml/scalar.ts";

export const FORMAT_1_YAML: YamlDialect = {
  /** A number that would not print back as typed, such as `1.0`, stays text. */
  plainScalar(text): Scalar {
    const value = plainScalar(text);
    return isNumber(value) && String(value) !== text ? text : value;
  },
  typoCode: "yaml-syntax",
  warnsOfSiblings: false,
};
