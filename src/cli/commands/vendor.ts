import { join } from "node:path";
import { VENDORED } from "#generated/vendored";
import { VERSION } from "#generated/version";
import { counted } from "../../core/wording.ts";
import { sha256 } from "../../lock/hashes.ts";
import { jsonDocument, printable } from "../../report/printable.ts";
import { type Command, EXIT, UsageError } from "../command.ts";
import type { Host, WritableFiles } from "../host.ts";

/** Lists what has been written, with its hashes, so that an upgrade touches nothing else. */
const MANIFEST = "tf-unfold.vendored.json";

/** Path -> the hashes of the contents that this command has written there. */
type Written = ReadonlyMap<string, readonly string[]>;

export const command: Command = {
  operands: ["DIR"],
  description: `Writes this script, the Terraform modules, the schemas and the licences into DIR.
Run it again from a newer script to upgrade. It changes no file but its own, and
none of those that you have edited.`,
  flags: {},
  examples: ["vendor tf-unfold"],

  async run({ operands: [folder = ""] }, host) {
    // An unset shell variable would otherwise scatter the files over the working directory.
    if (folder === "") throw new UsageError("DIR is empty", "Name a folder, such as tf-unfold.");
    const { count, isUpgrade } = writeVendored(folder, host);
    // A newer module may call another, which Terraform must first install.
    const next = isUpgrade ? "Commit them all, and run terraform init." : "Commit them all.";
    host.stdout.write(
      `Wrote tf-unfold ${VERSION} to ${printable(folder)}: ${counted(count, "file")}. ${next}\n`,
    );
    return EXIT.fine;
  },
};

export function writeVendored(
  folder: string,
  { files, script }: Host,
): { count: number; isUpgrade: boolean } {
  const encoder = new TextEncoder();
  const contents = new Map<string, Uint8Array>(
    Object.entries(VENDORED).map(([path, text]) => [path, encoder.encode(text)]),
  );
  contents.set("tf-unfold.cjs", files.readOwn(script));
  const fresh = new Map([...contents].map(([path, bytes]) => [path, [hashOf(bytes)]]));
  const old = readManifest(join(folder, MANIFEST), files);
  const either = new Map(
    [...old, ...fresh].map(([path]) => [
      path,
      [...(old.get(path) ?? []), ...(fresh.get(path) ?? [])],
    ]),
  );

  const isOwn = (path: string): boolean =>
    files.kind(join(folder, path)) === "file" &&
    (either.get(path) ?? []).includes(hashOf(files.readOwn(join(folder, path))));
  const paths = [...fresh.keys()];
  // Terraform would load an edited file that this version has dropped, beside what replaces it.
  const dropped = [...old.keys()].filter((path) => !fresh.has(path) && path.endsWith(".tf"));
  const foreign = [
    ...foldersOf(paths).filter((path) => files.kind(join(folder, path)) === "file"),
    ...[...paths, ...dropped].filter((path) => files.kind(join(folder, path)) && !isOwn(path)),
  ];
  if (foreign.length > 0) {
    throw new UsageError(
      `vendor would replace what it did not write, or what has been edited since: ${foreign.map((path) => join(folder, path)).join(", ")}`,
      "Nothing has been changed. Move or delete those files, or choose another folder.",
    );
  }

  // The manifest holds old and new until all is written, so that an interrupted run can be repeated.
  const writeManifest = (written: Written): void =>
    files.write(
      join(folder, MANIFEST),
      jsonDocument({ version: VERSION, sha256: Object.fromEntries(written) }),
    );
  writeManifest(either);
  for (const [path, bytes] of contents) files.write(join(folder, path), bytes);
  for (const path of old.keys())
    if (!fresh.has(path) && isOwn(path)) files.remove(join(folder, path));
  writeManifest(fresh);
  return { count: contents.size + 1, isUpgrade: old.size > 0 };
}

/** Every folder on the way to `paths`, each once. */
function foldersOf(paths: readonly string[]): string[] {
  const above = (path: string): string[] =>
    [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  return [...new Set(paths.flatMap(above))];
}

/** Line ends do not count, since git may change them on checkout. */
function hashOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString("latin1");
  return sha256(Buffer.from(text.replaceAll("\r\n", "\n"), "latin1"));
}

function readManifest(path: string, files: WritableFiles): Written {
  if (!files.kind(path)) return new Map();
  const text = new TextDecoder().decode(files.readOwn(path));
  try {
    const entries = Object.entries<string[]>(JSON.parse(text).sha256);
    // Only paths inside the folder can have been written, whatever the file says.
    return new Map(
      entries.filter(
        ([name, hashes]) =>
          name.split("/").every((part) => /^\.?[\w-][\w.-]*$/.test(part)) && Array.isArray(hashes),
      ),
    );
  } catch {
    throw new UsageError(
      `${path} is not a list of vendored files`,
      "Nothing has been changed. Restore it, or choose another folder.",
    );
  }
}
