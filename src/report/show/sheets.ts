import type { Result } from "../../engine/request.ts";
import { PORT_TABLES } from "../../network/tables/tables.ts";
import { portSheets } from "./port-sheets.ts";
import { recipeSheet } from "./recipe-sheet.ts";
import type { Sheet } from "./sheet.ts";

/** All that `show` prints: the bridges, the interfaces, and then each recipe's table. */
export function sheetsOf({ ports, tables }: Result): Sheet[] {
  const sheets = [
    ...(ports ? portSheets(ports) : []),
    ...tables.filter(({ name }) => !PORT_TABLES.includes(name)).map(recipeSheet),
  ];
  return sheets.length > 0
    ? sheets
    : [{ kind: "Spec", counts: "no ports and no recipes", columns: [], rows: [] }];
}
