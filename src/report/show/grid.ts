import { groupBy } from "../../core/collections.ts";
import type { Folder } from "../selectors.ts";
import type { WithTemplates } from "../templates.ts";
import type { Sheet } from "./sheet.ts";

export type Grid = Pick<Sheet, "columns" | "rows">;

/** How the names and the values of one switch are written. */
export interface Spelling {
  readonly folder: Folder;
  readonly templates: WithTemplates;
}

/** A column that would be empty is left out. */
export function gridOf(titles: readonly string[], rows: readonly (readonly string[])[]): Grid {
  const isUsed = titles.map((_, i) => rows.some((row) => row[i] !== ""));
  const used = (cells: readonly string[]): string[] => cells.filter((_, i) => isUsed[i]);
  return { columns: used(titles).map((title) => ({ title })), rows: rows.map(used) };
}

/** One row for the items whose cells are equal, which starts with their names. */
export function foldedRows<T extends { readonly name: string }>(
  items: readonly T[],
  cellsOf: (item: T, templates: WithTemplates) => readonly string[],
  { folder, templates }: Spelling,
): string[][] {
  return [...groupBy(items, (item) => JSON.stringify(cellsOf(item, templates))).values()].flatMap(
    (like) => {
      const cells = cellsOf(like[0], (name, fields) => templates(name, fields, like.length === 1));
      return folder(like.map(({ name }) => name)).map((names) => [names, ...cells]);
    },
  );
}
