import type { Rule } from "../rule.ts";
import { misplacedSection } from "./misplaced-section.ts";
import { reservedName } from "./reserved-name.ts";

const invalidValue: Rule<"invalid-value"> = {
  code: "invalid-value",
  severity: "error",
  summary: "A value has the wrong type or is out of range",
  why: "A known field or reserved key holds something that it cannot.",
  fix: "Give a value of the kind that the help line names.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1: { mtu: 92160 }
`,
    },
  },
};

export const unknownField: Rule<"unknown-field"> = {
  code: "unknown-field",
  severity: "error",
  summary: "A field is not one of those allowed here",
  why: "An unknown key or field would have no effect, so a typo in it could lose rows.",
  fix: "Correct its name. Your own data goes under `data`, and your own port settings under `extra`.",
  example: {
    files: {
      "spec.yaml": `
bridge_interfaces:
  br1:
    members:
      ether1:
        mode: trunk
        trunk: { native_vlan: 1, vlans: 10-19 }
`,
    },
  },
};

const missingField: Rule<"missing-field"> = {
  code: "missing-field",
  severity: "error",
  summary: "A required field is missing",
  why: "A recipe needs `each`, a `load` map needs `file`, and an ignore needs `code`.",
  fix: "Add the field.",
  example: {
    files: {
      "spec.yaml": `
tables:
  rows:
    key: \${host.name}
`,
    },
  },
};

export const misspeltField: Rule<"misspelt-field"> = {
  code: "misspelt-field",
  severity: "warning",
  summary: "A field is nearly a known one",
  why: "The field passes through under its own name, and the known one stays unset. So it is with a layer that misspells the data, variable or child collection that it adds to, and with a keyword of your own schema.",
  fix: "Correct it, or silence the warning.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1: { mut: 9216 }
`,
    },
  },
};

export const SHAPE_RULES = [
  invalidValue,
  unknownField,
  missingField,
  misspeltField,
  misplacedSection,
  reservedName,
];
