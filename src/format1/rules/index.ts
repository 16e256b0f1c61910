import type { Code } from "../../core/diagnostics/code.ts";
import type { Rule } from "../../lint/rule.ts";
import { PORT_ERRORS, PORT_WARNINGS } from "../../lint/rules/network/index.ts";
import { uselessIgnore } from "../../lint/rules/useless-ignore.ts";
import { reservedNameInFormat1 } from "../recipes/reserved-name.ts";
import { csvAmbiguous, FORMAT_1_FILE_CHECKS } from "./files.ts";
import { misplacedEntry } from "./misplaced-entry.ts";
import { misplacedExtends } from "./misplaced-extends.ts";
import { misplacedField } from "./misplaced-field.ts";
import { misspeltSetting } from "./misspelt-field.ts";
import { misspeltMarker } from "./misspelt-marker.ts";
import { misspeltSection } from "./misspelt-section.ts";
import { noTables } from "./no-tables.ts";
import { rowField } from "./row-field.ts";
import { undeclaredInterface } from "./undeclared-interface.ts";
import { unknownBlockField } from "./unknown-block-field.ts";
import { vlansOutsideBridge } from "./vlans-outside-bridge.ts";

/** The codes that format 2 has no need of, since it refuses every key that it does not know. */
export const FORMAT_1_ONLY = [
  misspeltSection,
  misplacedField,
  vlansOutsideBridge,
  noTables,
  csvAmbiguous,
];

/** Causes come before their effects. */
export const FORMAT_1_CHECKS: readonly Rule<Code>[] = [
  reservedNameInFormat1,
  misplacedField,
  rowField,
  misspeltSection,
  misplacedEntry,
  misplacedExtends,
  unknownBlockField,
  ...PORT_ERRORS,
  undeclaredInterface,
  ...PORT_WARNINGS,
  misspeltMarker,
  misspeltSetting,
  vlansOutsideBridge,
  ...FORMAT_1_FILE_CHECKS,
  uselessIgnore,
  noTables,
];
