import type { Entries, ScalarNode } from "../core/node.ts";
import type { Value, ValueMap } from "../core/value.ts";

/** Evaluates the strings in a network's settings. Each method throws a `Fault` that has its place. */
export interface Templates {
  /**
   * The names that a template reads, such as `device` and `port`. Its value is the same for all
   * ports that agree in these.
   */
  namesIn(node: ScalarNode): ReadonlySet<string>;
  /**
   * The value of a template, which sees `names` beside `var`, `local` and the data. `deviceVars`
   * merge on top of the spec's variables; pass the same object for all of one device's settings.
   */
  render(node: ScalarNode, names: ValueMap, deviceVars?: Entries): Value;
  /** Whether a template that either method has been given reads `name`, or `name.attribute`. */
  reads(name: string, attribute?: string): boolean;
}

/** Any other string stands for itself, and needs no evaluator. */
export function isTemplate(text: string): boolean {
  return text.includes("${") || text.includes("%{");
}
