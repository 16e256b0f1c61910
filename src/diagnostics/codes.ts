/** Every diagnostic code, with what it finds. Codes are a promise: add, but never rename. */
export const ERRORS = {
  // Files
  "unreadable-file": "A file that the spec names cannot be read",
  encoding: "A file is not in an encoding that can be read safely",
  "yaml-syntax": "A file is not valid YAML",
  "json-syntax": "A file is not valid JSON",
  "merge-conflict": "A file holds merge-conflict markers",
  "lookalike-character": "A character looks like syntax but is read as text",
  "empty-file": "A file holds no data",
  "multiple-documents": "A file holds a second YAML document",
  "duplicate-key": "A map has the same key twice",
  "unknown-tag": "A YAML tag is not known",
  "extends-cycle": "Layers extend each other",
  "load-conflict": "Two sources claim one loaded name",
  "csv-syntax": "A CSV file has a broken quote",
  "csv-ambiguous": "The delimiter or header of a CSV file is unclear",
  "csv-header": "A CSV column has no name, or the name of another",
  "csv-ragged-row": "A CSV row has more or fewer cells than the header",

  // Shape
  "invalid-value": "A value has the wrong type or is out of range",
  "unknown-field": "A field is not one of those allowed here",
  "missing-field": "A required field is missing",
  "reserved-name": "A name is taken by tf-unfold",
  "misspelt-section": "A name that holds rows is misspelt",
  "misplaced-field": "A field or port is indented to the wrong level",
  "invalid-schema": "The spec's own JSON Schema is broken",
  "schema-violation": "The data breaks the spec's own JSON Schema",

  // Ports
  "invalid-selector": "A port selector is malformed or ambiguous",
  "invalid-range-regex": "interface_range_regex cannot be used",
  "invalid-vlan": "A VLAN or VLAN list is malformed",
  "overlap-conflict": "Overlapping selectors disagree",
  "port-in-two-bridges": "A port is a member of two bridges",
  "missing-vlan": "An access or trunk port has no VLAN",
  "missing-mode": "A member has VLANs but no mode",
  "mode-mismatch": "A member has the VLAN block of the other mode",

  // Recipes
  "expression-syntax": "An expression or template is malformed",
  "unsupported-syntax": "An expression uses syntax outside the subset",
  "unknown-name": "An expression uses a name that is not defined",
  "unknown-function": "An expression calls a function that does not exist",
  "argument-count": "A function has too many or too few arguments",
  "unknown-variable": "A variable is given but not used, or used but not given",
  "missing-attribute": "A map lacks the key that an expression reads",
  "evaluation-failed": "An expression cannot be evaluated on its data",
  "mixed-comparison": "A filter compares a string with a number or bool",
  "missing-collection": "A child collection looks misspelt",
  "misspelt-column": "An expression reads a name that is nearly a column of a CSV file",
  "reference-cycle": "Tables or let names depend on each other",
  "invalid-key": "A row has no usable key or shard",
  "duplicate-row": "Two rows have one key",
  "field-collision": "Two fields of a row have one name",

  // Requests
  "invalid-query": "The query or the variables are malformed",
  "unknown-table": "A table that is asked for does not exist",
  "no-specs": "A folder holds no spec",

  // Limits
  "limit-file-size": "A file is too large",
  "limit-depth": "Data or an expression is nested too deeply",
  "limit-aliases": "YAML aliases expand to too much data",
  "limit-names": "Selectors name too many ports",
  "limit-rows": "A table has too many rows",
  "limit-steps": "Recipes take too many steps",
  "limit-value-size": "A value or table is too large",
} as const;

export const WARNINGS = {
  "ambiguous-scalar": "Terraform's yamldecode would read a scalar differently",
  "misspelt-field": "A field is nearly a known one",
  "repeated-port": "A selector names a port twice",
  "unexpanded-range": "A selector looks like a range, but is one name",
  "port-spelling": "One port is spelt in two ways",
  "undeclared-member": "A bridge member is not among the declared interfaces",
  "mtu-below-bridge": "A member's MTU is below its bridge's",
  "useless-absent": "absent removes nothing",
  "hidden-by-absent": "Settings are written for a port that stays absent",
  "vlans-outside-bridge": "VLANs are set on an interface, where they make no rows",
  "blank-collection": "A loop is over data or a variable that was left blank",
  "misplaced-collection": "An item's children seem to be indented wrongly",
  "empty-key": "A row's key is empty",
  "useless-ignore": "lint.ignore names a code that it cannot silence",
  "no-tables": "A file has none of the keys of a spec",
} as const;

export type Code = keyof typeof ERRORS | keyof typeof WARNINGS;
export type Severity = "error" | "warning";

export function severityOf(code: Code): Severity {
  return Object.hasOwn(WARNINGS, code) ? "warning" : "error";
}
