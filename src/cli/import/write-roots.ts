// `import --out`: the spec, and one root module for each device.
import { dirname, join, relative, sep } from "node:path";
import type { Adoption } from "../../platforms/import/adoption.ts";
import type { Platform } from "../../platforms/platform.ts";
import { rootModule } from "../../report/import/root-module.ts";
import { UsageError } from "../command.ts";
import { writeVendored } from "../commands/vendor.ts";
import type { Host } from "../host.ts";
import { type ImportedSpec, VENDOR_FOLDER } from "./import-configs.ts";

export interface Adopted {
  readonly name: string;
  readonly platform: Platform;
  readonly adoption: Adoption;
}

/** Gives the folder of each device's root module. */
export function writeRoots(
  folder: string,
  spec: ImportedSpec,
  devices: readonly Adopted[],
  host: Host,
): string[] {
  const { files, script } = host;
  const isNetwork = devices.length > 1;
  const isVendored = devices.every(({ platform }) =>
    files.kind(join(dirname(script), "modules", platform.name)),
  );
  const copy = isVendored ? dirname(script) : join(folder, VENDOR_FOLDER);

  const contents = new Map([[join(folder, spec.name), spec.text]]);
  const roots = devices.map(({ name, platform, adoption }) => {
    const root = isNetwork ? join(folder, name) : folder;
    const module = rootModule({
      platform,
      adoption,
      modulePath: localSource(root, join(copy, "modules", platform.name)),
      specPath: isNetwork ? `../${spec.name}` : spec.name,
      device: isNetwork ? name : undefined,
    });
    for (const [file, text] of module) contents.set(join(root, file), text);
    return root;
  });

  const taken = [
    ...[folder, ...roots].filter((path) => (files.kind(path) ?? "folder") !== "folder"),
    ...[...contents.keys(), ...(isVendored ? [] : [copy])].filter((path) => files.kind(path)),
  ];
  if (taken.length > 0) {
    throw new UsageError(
      `import would overwrite ${[...new Set(taken)].join(", ")}`,
      "Nothing has been changed. Choose another folder.",
    );
  }

  if (!isVendored) writeVendored(copy, host);
  for (const [path, text] of contents) files.write(path, text);
  return roots;
}

/** Terraform takes a source for a local path only if it starts with `./` or `../`. */
function localSource(from: string, to: string): string {
  const path = relative(from, to).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}
