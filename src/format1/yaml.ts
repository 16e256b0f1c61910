import type { YamlDialect } from "../formats/yaml/dialect.ts";
import { plainScalar } from "../formats/yaml/scalar.ts";

export const FORMAT_1_YAML: YamlDialect = { plainScalar };
