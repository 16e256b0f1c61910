// `diff` with the config of a running switch on one side, or on both.
import type { Diagnostic } from "../../core/diagnostics/finding.ts";
import { wholeFile } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import type { Result } from "../../engine/request.ts";
import { formatOf } from "../../formats/document.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { type Aligned, likeConfigs, likeSpec } from "../../platforms/import/like-spec.ts";
import { isConfig } from "../../platforms/import/read-config.ts";
import type { NamedSwitch } from "../../platforms/import/spec-data.ts";
import { PLATFORMS } from "../../platforms/registry.ts";
import { type Arguments, UsageError } from "../command.ts";
import type { Host } from "../host.ts";
import { type Options, printDiagnostics, readOperand, unfoldOperand } from "../spec-operand.ts";
import { type ConfigFile, checkedSpec, readConfigs } from "./import-configs.ts";

type Configs = readonly (ConfigFile | undefined)[];

/** What is compared where the sides do not name one platform. */
const COMPARED_TABLES = ["ethernet_interfaces", "bridge_ports", "bridge_vlans"];
const FORMAT_2_TABLES = ["vlans", "bond_interfaces", "vlan_interfaces"];

/** A file with one of these names is never shown as a faulty spec, which could quote a password. */
const CONFIG_NAME = /\.(?:cfg|conf|config|ios|rsc)$/i;

/** Each operand's content if it is a config, and a gap if it is a spec. */
export async function configsAmong(args: Arguments, host: Host): Promise<Configs> {
  const configs: (ConfigFile | undefined)[] = [];
  for (const path of args.operands) configs.push(await configAt(path, args, host));
  return configs;
}

async function configAt(
  path: string,
  args: Arguments,
  host: Host,
): Promise<ConfigFile | undefined> {
  if (formatOf(path)) return undefined;
  // A file that cannot be read is reported where it is opened as a spec.
  const file = await readOperand(path, host).catch(() => undefined);
  if (!file || !(CONFIG_NAME.test(path) || isConfig(file.bytes))) return undefined;
  const options = { isCheckOnly: true, allowsUnusedVars: true, device: undefined };
  return (await unfoldOperand(path, args, host, options)).result ? undefined : file;
}

/** Prints the diagnostics of both sides. There are no results after an error. */
export async function openConfigs(
  configs: Configs,
  args: Arguments,
  host: Host,
): Promise<Result[]> {
  const diagnostics: Diagnostic[] = [];
  const results = await resultsOf(configs, args, host, diagnostics);
  printDiagnostics(diagnostics, host);
  return results ?? [];
}

/** Both sides with their platform's tables, which say what the device holds however it is spelt. */
async function resultsOf(
  configs: Configs,
  args: Arguments,
  host: Host,
  diagnostics: Diagnostic[],
): Promise<Result[] | undefined> {
  const switches = configs.map((file) => file && readConfigs([file], diagnostics)?.[0]);
  const devices = switches.filter((one) => one !== undefined);
  const [device] = devices;
  if (!device || configs.some((file, i) => file && !switches[i])) return undefined;

  const path = args.operands[configs.indexOf(undefined)];
  const spec = path === undefined ? undefined : await switchIn(path, device, args, host);
  diagnostics.push(...(spec?.diagnostics ?? []));
  if (spec && !spec.ports) return undefined;

  const [ours, theirs] = switches.map((one) => (one ? one.platform : spec?.ports?.platform?.name));
  const general = [...COMPARED_TABLES, ...(spec?.isFormat1 ? [] : FORMAT_2_TABLES)];
  const platform = ours === theirs ? PLATFORMS.get(ours ?? "") : undefined;
  const tables = platform
    ? [
        ...Object.keys(platform.resourceTypes),
        ...general.filter((t) => args.all("table").includes(t)),
      ]
    : general;

  const byArguments = !tables.some((table) => general.includes(table));
  const aligned = (one: NamedSwitch): Aligned =>
    spec?.ports ? likeSpec(one, spec.ports, byArguments) : likeConfigs(one, devices);
  const results: Result[] = [];
  for (const one of switches) {
    const result = one
      ? await resultOf(aligned(one), tables, host, diagnostics)
      : await spec?.open(tables, diagnostics);
    if (!result) return undefined;
    results.push(result);
  }
  return results;
}

interface SpecSide {
  readonly diagnostics: readonly Diagnostic[];
  readonly ports: Ports | undefined;
  readonly isFormat1: boolean;
  open(tables: readonly string[], diagnostics: Diagnostic[]): Promise<Result | undefined>;
}

/** The spec's one switch. In a network it is the one that `--device` names, or else the hostname. */
async function switchIn(
  path: string,
  { name }: NamedSwitch,
  args: Arguments,
  host: Host,
): Promise<SpecSide> {
  const at = wholeFile(path);
  let options: Options = {};
  let { result, diagnostics } = await unfoldOperand(path, args, host, { isCheckOnly: true });
  if (result && !result.ports) {
    if (!result.network?.devices.some((device) => device.name === name)) {
      throw new UsageError(
        `a config is one switch, but ${quote(path)} has ${result.network ? `no device ${quote(name)}` : "no ports"}`,
        result.network ? "Name the device to compare with --device." : "Give a spec of a switch.",
      );
    }
    options = { device: { name, at } };
    ({ result, diagnostics } = await unfoldOperand(path, args, host, options));
  }
  return {
    diagnostics,
    ports: result?.ports,
    isFormat1: !result?.tables.some((table) => table.name === "vlan_interfaces"),
    async open(names, all) {
      const tables = names.map((table) => ({ name: table, at }));
      const outcome = await unfoldOperand(path, args, host, { ...options, tables });
      all.push(...outcome.diagnostics.filter(({ severity }) => severity === "error"));
      return outcome.result;
    },
  };
}

async function resultOf(
  { imported, standIns }: Aligned,
  tables: readonly string[],
  { files }: Host,
  diagnostics: Diagnostic[],
): Promise<Result | undefined> {
  // Warnings about a spec that nobody sees would be no help.
  const own: Diagnostic[] = [];
  const result = (await checkedSpec([imported], files, own, tables))?.devices[0]?.result;
  diagnostics.push(...own.filter(({ severity }) => severity === "error"));
  if (!result || standIns.size === 0) return result;
  const built = result.tables.map(({ name, isView, rows }) => ({
    name,
    isView,
    rows: rows.filter(({ key }) => !standIns.has(key)),
  }));
  return { ...result, tables: built };
}
