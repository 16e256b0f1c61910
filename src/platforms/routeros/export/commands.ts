// The commands of a script, each with the menu that it runs in.
import { Fault } from "../../../core/diagnostics/fault.ts";
import type { Span } from "../../../core/source.ts";
import type { Word } from "./words.ts";

export interface Command {
  /** Such as `/interface bridge port`, however the script spells it. */
  readonly menu: string;
  /** Such as `add`. Undefined for any other line that is more than the name of a menu. */
  readonly verb: string | undefined;
  /** The words after the verb. */
  readonly operands: readonly Word[];
  /** The command up to its verb, which holds no secret. */
  readonly at: Span;
}

const VERBS = new Set(
  "add comment disable edit enable export move print remove reset set unset".split(" "),
);
const PATH = /^[a-z/.][a-z\d/.-]*$/;

/** Follows the script from menu to menu. */
export function commandsIn(lines: readonly Word[][]): Command[] {
  let current: string[] = [];
  return lines.flatMap((words): Command | [] => {
    const first = words[0] as Word;
    const path = first.text.startsWith("/") ? [] : [...current];
    for (const [i, word] of words.entries()) {
      if (!PATH.test(word.text))
        return { menu: menuOf(path), verb: undefined, operands: words, at: startOf(first) };
      for (const name of word.text.split("/").filter(Boolean)) {
        if (VERBS.has(name)) {
          const at = { source: first.source, start: first.start, end: word.end };
          return { menu: menuOf(path), verb: name, operands: words.slice(i + 1), at };
        }
        if (name === "..") path.pop();
        else path.push(name);
      }
    }
    // A stray word must not pass for a submenu, or the commands after it would be left out.
    if (!/^(?:\/|\.\.|port$|vlan$)/.test(first.text))
      return { menu: menuOf(current), verb: undefined, operands: words, at: startOf(first) };
    current = path;
    return [];
  });
}

function menuOf(path: readonly string[]): string {
  return `/${path.join(" ")}`;
}

/** An empty span, for a place whose text may be a secret. */
export function startOf({ source, start }: Span): Span {
  return { source, start, end: start };
}

export function invalid(at: Span, message: string, hint?: string): Fault {
  const orElse = "Import the output of /export, not a script that was written by hand.";
  return new Fault("invalid-config", message, hint ?? orElse, at);
}
