// Terraform configurations as JSON, which spares the tests a writer of HCL.

/** A call of one of the modules, from a folder beside `modules`. In a string, `${...}` is HCL. */
export function call(module, inputs) {
  return { source: `../modules/${module}`, ...inputs };
}

/** The files of a root module that makes `calls`, with an output of the same name for each. */
export function calling(calls, blocks = {}) {
  const outputs = Object.keys(calls).map((name) => [name, { value: `\${module.${name}}` }]);
  const root = { module: calls, output: Object.fromEntries(outputs), ...blocks };
  return { "main.tf.json": JSON.stringify(root, null, 2) };
}

/** A terraform_data for each row of the HCL expression `rows`. */
export function resourcePerRow(name, rows) {
  return `resource "terraform_data" "${name}" {
    for_each = ${rows}
    input    = each.value
  }\n`;
}

/** A spec of one bridge, whose two ports are trunks that carry `vlans`. */
export function twoTrunks(vlans) {
  return `ethernet_interfaces:
  ether1-ether2:
bridge_interfaces:
  br1:
    members:
      ether1-ether2:
        mode: trunk
        trunk: { vlans: [${vlans}] }
`;
}
