import type { Diagnostic } from "../../core/diagnostics/finding.ts";
import { counted } from "../../core/wording.ts";
import { failsRun } from "../../engine/diagnostics.ts";
import { adoptionOf } from "../../platforms/import/adoption.ts";
import type { ImportedSwitch } from "../../platforms/import/imported-switch.ts";
import { addressOf } from "../../report/import/root-module.ts";
import { printable } from "../../report/printable.ts";
import { type Command, EXIT } from "../command.ts";
import type { Host } from "../host.ts";
import { errors } from "../import/config-diagnostics.ts";
import { type ImportedSpec, importConfigs } from "../import/import-configs.ts";
import { type Adopted, writeRoots } from "../import/write-roots.ts";
import { printDiagnostics, readOperand, STRICT_FLAG } from "../spec-operand.ts";

export const command: Command = {
  operands: ["CONFIG..."],
  description: `Prints the spec of switches that are already running. CONFIG is a RouterOS export,
an IOS or IOS-XE running-config, or - for stdin. Several give one spec with devices.`,
  flags: {
    out: {
      value: "DIR",
      help: "write the spec into DIR, with the Terraform that adopts the switches",
    },
    strict: STRICT_FLAG,
  },
  examples: ["import sw1.cfg > switch.yaml", "import sw1.cfg sw2.rsc --out network"],

  async run(args, host) {
    const folder = args.one("out");
    const configs = await Promise.all(args.operands.map((path) => readOperand(path, host)));

    const diagnostics: Diagnostic[] = [];
    const spec = await importConfigs(configs, host.files, diagnostics, folder ? undefined : []);
    const adopted = spec && folder ? adopt(spec, diagnostics) : [];
    printDiagnostics(diagnostics, host);
    if (!spec || failsRun(diagnostics, args.has("strict"))) return EXIT.failed;

    const roots = folder ? writeRoots(folder, spec, adopted, host) : [];
    if (diagnostics.length > 0) host.stderr.write("\n");
    for (const { imported } of spec.devices) printLeftOut(imported, host);
    host.stdout.write(folder ? summaryOf(adopted, roots) : spec.text);
    return EXIT.fine;
  },
};

function adopt({ devices }: ImportedSpec, diagnostics: Diagnostic[]): Adopted[] {
  return devices.flatMap(({ imported, platform, result }) => {
    const adoption = adoptionOf(imported, result.tables);
    diagnostics.push(...errors("cannot-adopt", adoption.blockers));
    return platform ? { name: imported.name, platform, adoption } : [];
  });
}

function printLeftOut({ source, leftOut }: ImportedSwitch, { stderr }: Host): void {
  const total = [...leftOut.values()].reduce((sum, count) => sum + count, 0);
  if (total === 0) return;
  const kinds = [...leftOut].map(([name, count]) => (count > 1 ? `${name} (${count})` : name));
  const line = `${source.name}: left out ${counted(total, "section")} about other things: ${kinds.join(", ")}`;
  stderr.write(`${printable(line)}\n`);
}

function summaryOf(adopted: readonly Adopted[], roots: readonly string[]): string {
  const lines = adopted.flatMap(({ adoption: { imports, creations, updates } }, i) => [
    `Wrote ${roots[i]}. Its first plan should have ${imports.length} to import, ${creations.length} to add, ${updates.length} to change, 0 to destroy.`,
    ...[...creations, ...updates].map(
      (one) => `  ${addressOf(one)} spells out what the device does already.`,
    ),
  ]);
  const next =
    "Run terraform init and terraform plan there. Do not apply a plan that says otherwise.";
  return [...lines, next].map((line) => `${printable(line)}\n`).join("");
}
