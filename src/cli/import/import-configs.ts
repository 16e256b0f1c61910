// From configs to a spec that has been checked against them. `import` and `diff` share it.
import { basename } from "node:path";
import { type Diagnostic, identityOf } from "../../core/diagnostics/finding.ts";
import { Report } from "../../core/diagnostics/report.ts";
import { wholeFile } from "../../core/source.ts";
import type { Result } from "../../engine/request.ts";
import { unfold } from "../../engine/unfold.ts";
import { differences } from "../../platforms/import/differences.ts";
import { withoutUnused } from "../../platforms/import/implied-members.ts";
import type { ImportedSwitch } from "../../platforms/import/imported-switch.ts";
import { withoutSharedManagement } from "../../platforms/import/management.ts";
import { readConfig } from "../../platforms/import/read-config.ts";
import type { NamedSwitch } from "../../platforms/import/spec-data.ts";
import type { Platform } from "../../platforms/platform.ts";
import { PLATFORMS } from "../../platforms/registry.ts";
import { specText } from "../../report/import/spec-text.ts";
import type { Files } from "../../spec/files.ts";
import { aboutConfig, errors, inConfig, unheldWarnings } from "./config-diagnostics.ts";

export interface ConfigFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ImportedDevice {
  readonly imported: NamedSwitch;
  readonly platform: Platform | undefined;
  /** Its part of the spec, by default with its platform's tables. */
  readonly result: Result;
}

export interface ImportedSpec {
  readonly name: string;
  readonly text: string;
  readonly devices: readonly ImportedDevice[];
}

/** The folder that `--out` copies the script into, which no device may be named like. */
export const VENDOR_FOLDER = "tf-unfold";

/** Undefined after an error. By default each device has its platform's tables. */
export async function importConfigs(
  configs: readonly ConfigFile[],
  files: Files,
  diagnostics: Diagnostic[],
  tables?: readonly string[],
): Promise<ImportedSpec | undefined> {
  const read = readConfigs(configs, diagnostics);
  const switches = read && withoutSharedManagement(read).map(withoutUnused);
  for (const warning of (switches ?? []).flatMap(unheldWarnings)) diagnostics.push(warning);
  return switches && checkedSpec(switches, files, diagnostics, tables);
}

/** Undefined unless every config can be read. */
export function readConfigs(
  configs: readonly ConfigFile[],
  diagnostics: Diagnostic[],
): NamedSwitch[] | undefined {
  const report = new Report();
  const switches = configs.flatMap(({ name, bytes }) => readConfig(name, bytes, report) ?? []);
  for (const { isCertain, ...finding } of report.findings)
    diagnostics.push(aboutConfig(finding, isCertain ? "error" : "warning"));
  return report.failed ? undefined : withNames(switches);
}

/** Writes the spec and expands it again. Undefined if it has an error or differs from a config. */
export async function checkedSpec(
  switches: readonly NamedSwitch[],
  files: Files,
  diagnostics: Diagnostic[],
  only?: readonly string[],
): Promise<ImportedSpec | undefined> {
  const isNetwork = switches.length > 1;
  const [name, text] = [isNetwork ? "network.yaml" : "switch.yaml", specText(switches)];
  const inputs = [{ name, bytes: new TextEncoder().encode(text) }];
  const at = wholeFile(name);
  const devices: ImportedDevice[] = [];
  // A warning about what the devices share comes with each of them.
  const warnings = new Map<string, Diagnostic>();
  for (const imported of switches) {
    const platform = PLATFORMS.get(imported.platform ?? "");
    const wanted = only ?? Object.keys(platform?.resourceTypes ?? {});
    const tables = wanted.map((table) => ({ name: table, at }));
    const device = isNetwork ? { name: imported.name, at } : undefined;
    const outcome = await unfold({ inputs, device, tables }, files);
    const { result } = outcome;
    const problems = result?.ports ? differences(imported, result.ports) : [];
    for (const diagnostic of outcome.diagnostics) {
      if (diagnostic.severity === "error") problems.push(inConfig(diagnostic, imported));
      else warnings.set(identityOf(diagnostic), diagnostic);
    }
    diagnostics.push(...errors("import-mismatch", problems));
    if (result && problems.length === 0) devices.push({ imported, platform, result });
  }
  if (devices.length < switches.length) return undefined;
  diagnostics.push(...warnings.values());
  return { name, text, devices };
}

/** A device is named by its hostname, or by its file if that is not its own. It also names a folder. */
function withNames(switches: readonly ImportedSwitch[]): NamedSwitch[] {
  const taken = new Set([VENDOR_FOLDER]);
  return switches.map((imported) => {
    const { hostname, source } = imported;
    const isOwn = switches.filter((other) => other.hostname === hostname).length === 1;
    const wanted = (isOwn && hostname) || basename(source.name).replace(/\.[^.]*$/, "");
    const words = wanted.normalize().match(/[\p{L}\d_]+/gu) ?? [];
    const stem = (/^\p{L}/u.test(words[0] ?? "") ? words : ["switch", ...words])
      .join("-")
      .slice(0, 63);
    let name = stem;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}-${n}`;
    taken.add(name.toLowerCase());
    return { ...imported, name };
  });
}
