import { Fault } from "../../core/diagnostics/fault.ts";
import { Report } from "../../core/diagnostics/report.ts";
import { toJson } from "../../core/json.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Node, toValue } from "../../core/node.ts";
import type { Row } from "../../core/table.ts";
import { isScalar, type Value } from "../../core/value.ts";
import { checkLength } from "../../expression/evaluate/budget.ts";
import { readJson } from "../../formats/json/read-json.ts";

/** A row that need not keep its value, which takes several times the memory of its JSON. */
export class StoredRow implements Row {
  constructor(
    readonly key: string,
    readonly shard: string | undefined,
    readonly json: string,
    private readonly kept: Value | undefined,
  ) {}

  get value(): Value {
    if (this.kept !== undefined) return this.kept;
    const source = { name: "<row>", text: this.json, format: "json", inline: true } as const;
    return toValue(readJson(source, new Report()) as Node);
  }
}

/** Throws if the row is too long or deep. A group adds a level, so one is left for that. */
export function rowJson(value: Value): string {
  const json = toJson(value, checkLength);
  if (json.length >= 2 * LIMITS.depth && isDeeperThan(value, LIMITS.depth - 1)) throw tooDeep();
  return json;
}

export function tooDeep(): Fault {
  const message = `a value in this table is nested ${LIMITS.depth} or more levels deep`;
  return new Fault("limit-depth", message, "Use fewer levels.");
}

function isDeeperThan(value: Value, levels: number): boolean {
  if (isScalar(value)) return false;
  if (levels === 0) return true;
  for (const item of value.values()) if (isDeeperThan(item, levels - 1)) return true;
  return false;
}
