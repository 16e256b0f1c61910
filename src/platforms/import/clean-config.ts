// A config is often saved from a terminal, with all that the terminal showed.

import { stripVTControlCharacters } from "node:util";
import { Fault } from "../../core/diagnostics/fault.ts";
import { type Source, type Span, wholeFile } from "../../core/source.ts";
import { decode } from "../../formats/decode.ts";

/** A line of a clean config. The span is that of `text`, which includes its indent. */
export interface ConfigLine extends Span {
  readonly text: string;
}

/** A pager's question, and the backspaces and blanks with which the device wipes it out. */
const PAGER =
  /(?: ?--More-- ?|-- \[Q quit\|[^\]]*\])(?:(?:[\b]|\^H)+ *(?:[\b]|\^H)+|\r? *\r| {8})?/g;
/** `sw1(config-if)#` or `[admin@sw1] >`. What was typed after it is part of the config. */
const COMMAND_PROMPT = /^(?:[\w.-]+\(config[\w-]*\)# ?|\[[^\s@\]]+@[^\]]*\] (?:<SAFE>|>) ?)/;
/** `sw1#show running-config`, or a request for an export. */
const OTHER_PROMPT = /^(?:[A-Za-z][\w.-]*[#>]|\[[^\s@\]]+@[^\]]*\] \/|\/?export(?: |$))/;

/**
 * The config as the device wrote it: no byte-order mark, prompts, pager or colours, and LF line
 * ends. Every line keeps its number, so a line that held nothing else is left empty.
 */
export function cleanConfig(name: string, bytes: Uint8Array): Source {
  const { text, fault } = decode(bytes, false);
  if (fault) {
    // The text around the place is not shown, since it may be a password.
    const before = text.slice(0, fault.range?.start ?? 0).replace(/[^\n]+/g, "");
    const source = configSource(name, before);
    const at = { source, start: before.length, end: before.length };
    throw new Fault(fault.code, fault.message, fault.hint, at);
  }
  return configSource(name, cleanText(text));
}

export function cleanText(text: string): string {
  const lines = stripVTControlCharacters(text.replace(PAGER, "")).split(/\r*\n|\r/);
  return lines.map(cleanLine).join("\n");
}

export function configSource(name: string, text: string): Source {
  return { ...wholeFile(name).source, text };
}

/** The lines that are not blank. */
export function linesOf(source: Source): ConfigLine[] {
  return [...source.text.matchAll(/[^\n]+/g)].flatMap(({ 0: text, index: start }) =>
    text.trim() === "" ? [] : { source, start, end: start + text.length, text },
  );
}

function cleanLine(line: string): string {
  const typed = applyBackspaces(line.replaceAll("\0", "")).replace(COMMAND_PROMPT, "");
  return OTHER_PROMPT.test(typed) ? "" : typed.trimEnd();
}

function applyBackspaces(line: string): string {
  if (!line.includes("\b")) return line;
  const kept: string[] = [];
  for (const character of line) {
    if (character === "\b") kept.pop();
    else kept.push(character);
  }
  return kept.join("");
}
