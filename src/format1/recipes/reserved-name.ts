import type { Rule } from "../../lint/rule.ts";
import { reservedData, reservedName, reservedTables } from "../../lint/rules/reserved-name.ts";
import { PORT_TABLES } from "../../network/tables/tables.ts";

/** Format 1 reserves only the names that it has a use for. */
export const reservedNameInFormat1: Rule<"reserved-name"> = {
  ...reservedName,
  *check({ merged, data, ports }) {
    yield* reservedData(data, ["var", "table"]);
    if (ports) yield* reservedTables(merged, (name) => PORT_TABLES.includes(name));
  },
};
