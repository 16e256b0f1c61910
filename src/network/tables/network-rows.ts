// The tables that have one row for each device or link.
import type { Row } from "../../core/table.ts";
import type { Value } from "../../core/value.ts";
import { type LinkEnd, linkKey, type Network } from "../devices/model.ts";
import { row } from "./settings-rows.ts";
import type { Size } from "./size.ts";

export function deviceRows({ devices }: Network, size: Size): Row[] {
  return devices.flatMap(({ name, ports }) =>
    name === undefined
      ? []
      : row(name, mapOf({ name, platform: ports.platform?.name ?? null }), size),
  );
}

export function linkRows({ links }: Network, size: Size): Row[] {
  const endOf = ({ device, port }: LinkEnd): Value => mapOf({ device, interface: port });
  return links.map((link) =>
    row(linkKey(link), mapOf({ a: endOf(link.a), b: endOf(link.b) }), size),
  );
}

function mapOf(fields: Record<string, Value>): Value {
  return new Map(Object.entries(fields));
}
