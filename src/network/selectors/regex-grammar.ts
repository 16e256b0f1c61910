import { RE2JS, RE2JSException } from "re2js";
import { Fault } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/wording.ts";
import { checkLength } from "./port-name.ts";
import type { Grammar } from "./selector.ts";
import { badSelector, checkCount, numbers } from "./sequence.ts";

const EXAMPLE = "^(?P<prefix>[a-z]+)(?P<from>\\d+)\\.\\.(?P<to>\\d+)$";

/** The grammar that `interface_range_regex` describes. Throws a `Fault` if it describes none. */
export function regexGrammar(pattern: string): Grammar {
  const regex = compile(pattern);
  const groups = Object.keys(regex.namedGroups());
  const missing = ["prefix", "from", "to"].filter((name) => !groups.includes(name));
  const unknown = groups.filter((name) => !["prefix", "from", "to", "prefix2"].includes(name));
  if (missing.length + unknown.length > 0) {
    const problem = missing[0]
      ? `has no group named ${missing[0]}`
      : `has an unknown group, ${unknown[0]}`;
    const hint = `Its named groups are prefix, from, to and optionally prefix2, as in ${EXAMPLE}`;
    throw new Fault("invalid-range-regex", `the pattern ${problem}`, hint);
  }

  return (key) => {
    checkLength(key.length, 2);
    if (key === "") throw badSelector("a port name is empty", "Name a port.");
    const match = regex.matcher(key);
    if (!match.matches()) {
      if (!regex.matcher(key).find()) return { names: new Set([key]), repeats: [] };
      const hint =
        "Make the pattern cover the whole key, or anchor it with ^ and $ so that this key is one name.";
      throw badSelector(`interface_range_regex matches only a part of ${quote(key)}`, hint);
    }
    const group = (name: string): string =>
      groups.includes(name) ? (match.group(name) ?? "") : "";
    return { names: new Set(expand(key, group)), repeats: [] };
  };
}

function expand(key: string, group: (name: string) => string): string[] {
  const [prefix, prefix2, from, to] = [
    group("prefix"),
    group("prefix2"),
    group("from"),
    group("to"),
  ];
  if (to === "") return [key];
  if (prefix2 !== "" && prefix2 !== prefix) {
    throw badSelector(
      `the two ends start differently: ${quote(prefix)} and ${quote(prefix2)}`,
      "In a range only the number may change.",
    );
  }
  if (!/^\d+$/.test(from) || !/^\d+$/.test(to)) {
    throw badSelector(
      `the ends ${quote(from)} and ${quote(to)} are not both numbers`,
      "Let the groups from and to match digits only.",
    );
  }
  const sequence = numbers(from, to);
  checkCount(sequence.count);
  return sequence.names().map((number) => prefix + number);
}

function compile(pattern: string): RE2JS {
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    throw new Fault(
      "invalid-range-regex",
      error.message,
      `The syntax is Go's, as in Terraform's regex(): ${EXAMPLE}`,
    );
  }
}
