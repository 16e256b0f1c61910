// What the first apply would do with each row of a platform's tables.
import type { Problem } from "../../core/diagnostics/finding.ts";
import type { Row } from "../../core/table.ts";
import type { ExistingResource, ImportedSwitch } from "./imported-switch.ts";

/** A resource of a shipped module. */
export interface Instance {
  readonly type: string;
  readonly key: string;
  readonly shard: string | undefined;
}

export interface Adoption {
  readonly imports: readonly (Instance & { readonly id: string })[];
  /** They spell out what the device does already, such as a membership that a `pvid` implies. */
  readonly creations: readonly Instance[];
  /** Imported resources whose lists of ports the first apply brings in line with what the device does. */
  readonly updates: readonly Instance[];
  readonly blockers: readonly Problem[];
}

export function adoptionOf(
  imported: ImportedSwitch,
  tables: readonly { readonly name: string; readonly rows: readonly Row[] }[],
): Adoption {
  const existing = new Map(
    imported.resources.map((resource) => [
      `${resource.type} ${resource.key.normalize()}`,
      resource,
    ]),
  );
  const imports: (Instance & { id: string })[] = [];
  const creations: Instance[] = [];
  const updates: Instance[] = [];
  const changes: Problem[] = [];
  for (const { name: type, rows } of tables) {
    for (const row of rows) {
      const instance = { type, key: row.key, shard: row.shard };
      const resource = existing.get(`${type} ${row.key}`);
      if (resource) imports.push({ ...instance, id: resource.id });
      else creations.push(instance);
      if (!resource?.arguments) continue;
      const values = JSON.parse(row.json);
      changes.push(...changesTo(resource, values));
      if (hasOtherLists(resource, values)) updates.push(instance);
    }
  }
  // What the parser has found explains the changes that follow from it, and says how to avoid them.
  return {
    imports,
    creations,
    updates,
    blockers: imported.blockers.length > 0 ? imported.blockers : changes,
  };
}

function changesTo(resource: ExistingResource, row: Record<string, unknown>): Problem[] {
  const changes = Object.entries(resource.arguments ?? {}).flatMap(([name, value]) => {
    const [old, now] = [value, row[name] ?? null].map((one) => JSON.stringify(one).normalize());
    return old === now ? [] : `${name} from ${old} to ${now}`;
  });
  if (changes.length === 0) return [];
  const message = `the first apply would change ${resource.key}: ${changes.join(", ")}`;
  const hint = "Make that change on the device yourself, and export its config again.";
  return [{ at: resource.at, message, hint }];
}

function hasOtherLists({ lists = {} }: ExistingResource, row: Record<string, string[]>): boolean {
  const textOf = (list: readonly string[] = []): string => list.toSorted().join();
  return Object.entries(lists).some(([name, list]) => textOf(list) !== textOf(row[name]));
}
