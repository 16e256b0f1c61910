import {
  type Entries,
  type Entry,
  entriesIn,
  isNull,
  mapNode,
  type Node,
  toValue,
} from "../../core/node.ts";
import { kindOf } from "../../core/value.ts";
import type { NetworkDialect } from "../dialect.ts";
import type { Field, Fields, Mode, PortKind } from "./fields.ts";
import { templatesIn } from "./templates.ts";
import type { ValueContext } from "./values.ts";

export interface SettingsContext extends ValueContext {
  readonly dialect: NetworkDialect;
}

/** A field whose value has a template in it, and so is read once the port is known. */
export interface TemplateField {
  /** Its name, after that of its block if it is in one. */
  readonly path: readonly [string] | readonly [Mode, string];
  /** As written. */
  readonly node: Node;
  /** Reads the value that the templates have given. */
  read(value: Node, context: SettingsContext): Node;
}

export interface Settings {
  /** Checked and in their normal form, apart from the `templates`, which are still as written. */
  readonly settings: Entries;
  readonly templates: readonly TemplateField[];
}

/** Reads the map of settings that a stanza of this kind holds. */
export function readSettings(node: Node, kind: PortKind, context: SettingsContext): Settings {
  const templates: TemplateField[] = [];
  const fields = context.dialect.fields[kind];
  const held = context.dialect.hasTemplates ? templates : undefined;
  return { settings: readFields(entriesIn(node), fields, { kind, held }, context), templates };
}

interface Place {
  readonly kind: PortKind;
  readonly block?: Mode;
  /** Where fields with templates are put aside. Without it, every string is just text. */
  readonly held?: TemplateField[];
}

function readFields(
  entries: Entries,
  fields: Fields,
  place: Place,
  context: SettingsContext,
): Entries {
  const read = new Map<string, Entry>();
  for (const [name, entry] of entries) {
    const field = fields.get(name);
    const unknown = !field && context.dialect.unknownField?.(name, entry, place.kind, place.block);
    let { value } = entry;
    if (unknown) value = context.report.add(unknown);
    else if (field) value = readField(value, name, field, place, context);
    read.set(name, value === entry.value ? entry : { ...entry, value });
  }
  return read;
}

function readField(
  node: Node,
  name: string,
  field: Field,
  { kind, block, held }: Place,
  context: SettingsContext,
): Node {
  if (node.kind === "fault" || isNull(node)) return node;
  if ("fields" in field && node.kind === "map") {
    const inside = { kind, block: name as Mode, held };
    return mapNode(node, readFields(node.entries, field.fields, inside, context));
  }
  if (held && !("isLiteral" in field) && templatesIn(node).length > 0) {
    held.push({
      path: block ? [block, name] : [name],
      node,
      read: (value, later) => readField(value, name, field, { kind, block }, later),
    });
    return node;
  }
  if ("read" in field) return field.read(node, name, context);
  return context.report.add({
    code: "invalid-value",
    at: node,
    message: `${name} must be a map, not ${kindOf(toValue(node))}`,
    hint: `Write it as ${name}: ${field.example}.`,
  });
}
