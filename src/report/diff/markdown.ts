import { getOrMake } from "../../core/collections.ts";
import { counted } from "../../core/wording.ts";
import { code, table } from "../markdown.ts";
import { printable } from "../printable.ts";
import { clip } from "../width.ts";
import type { Changed } from "./changes.ts";
import type { Diff } from "./compare.ts";
import {
  type ChangeList,
  type KeyList,
  MOVE_NOTE,
  type Outline,
  outlineOf,
  subjectOf,
  titleOf,
  WARNING,
  WARNING_ADVICE,
} from "./outline.ts";
import type { Action } from "./tables.ts";

/** GitHub takes 65,536 characters in a comment. The rest is for a heading of the user's own. */
const MOST_BYTES = 64_000;
const LONGEST_LINE = 400;
/** The signs that GitHub colours in a `diff` block. */
const SIGNS: Readonly<Record<Action, string>> = { destroy: "-", move: "-", change: "!", add: "+" };

/** A pull request comment. Every list is shortened until the whole fits, destroys the least. */
export function diffMarkdown(diff: Diff): string {
  const outline = outlineOf(diff);
  const clipped = new Map<string, string>();
  for (let most = 2000; ; most = Math.floor(most * 0.8)) {
    const page = new Page(most, clipped).render(diff, outline);
    if (new TextEncoder().encode(page).length <= MOST_BYTES) return page;
  }
}

/** One attempt, with at most `most` entries in a list. It remembers whether it left any out. */
class Page {
  #isCut = false;

  constructor(
    private readonly most: number,
    /** Shared between attempts. */
    private readonly clipped: Map<string, string>,
  ) {}

  render(diff: Diff, { headline, actions, counts, sections, lists }: Outline): string {
    const rows = this.#first(counts).map(({ name, cells }) => [code(this.#clip(name)), ...cells]);
    const blocks = [
      ...this.#warnings(diff),
      `**${headline}.**`,
      ...(rows.length > 0 ? [table(["Table", ...actions.map(titleOf)], rows, 1)] : []),
      ...more(counts.length - rows.length, "more table"),
      ...(actions.includes("move") ? [MOVE_NOTE.replace("for_each", "`for_each`")] : []),
      ...sections.flatMap((section) => this.#changed(section)),
      ...this.#first(lists).flatMap((list) => this.#keys(list)),
      ...more(lists.length - this.most, "more list"),
    ];
    if (this.#isCut)
      blocks.push("Shortened to fit a comment, at each “…”. `--format json` has every key.");
    return `${blocks.join("\n\n")}\n`;
  }

  /** As one of GitHub's alerts. */
  #warnings({ warnings }: Diff): string[] {
    if (warnings.length === 0) return [];
    const items = this.#first(warnings, 4).map((line) => {
      const [subject, changes] = this.#cells(line);
      return `- ${subject} (${this.#clip(line.reason)}): ${changes}`;
    });
    const rest = more(warnings.length - items.length, "more line").map((text) => `- ${text}`);
    const lines = ["[!WARNING]", `**${WARNING}.** ${WARNING_ADVICE}`, "", ...items, ...rest];
    return [lines.map((line) => `> ${line}`.trimEnd()).join("\n")];
  }

  #changed({ column, lines }: ChangeList): string[] {
    const rows = this.#first(lines).map((line) => this.#cells(line));
    return [table([column, "Change"], rows), ...more(lines.length - rows.length, "more line")];
  }

  #cells(line: Changed): string[] {
    return [subjectOf(line), line.changes.join("; ")].map((cell) => code(this.#clip(cell)));
  }

  /** Every line starts with a sign, so none can close the fence. */
  #keys({ action, table: name, count, lines }: KeyList): string[] {
    const isLoss = SIGNS[action] === "-";
    const shown = this.#first(lines, isLoss ? 4 : 1);
    const hidden = shown.reduce((left, line) => left - line.count, count);
    const fenced = shown.map(({ text }) => `${SIGNS[action]} ${this.#clip(text)}\n`).join("");
    // A table's name is not Markdown here, but HTML.
    const label = this.#clip(name).replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    const summary = `${titleOf(action)} ${counted(count, "key")} in <code>${label}</code>`;
    return [
      `<details${isLoss ? " open" : ""}><summary>${summary}</summary>`,
      `\`\`\`diff\n${fenced}\`\`\``,
      ...more(hidden, "more key"),
      "</details>",
    ];
  }

  #first<T>(items: readonly T[], weight = 1): readonly T[] {
    this.#isCut ||= items.length > this.most * weight;
    return items.slice(0, this.most * weight);
  }

  #clip(text: string): string {
    const whole = printable(text);
    const clipped = getOrMake(this.clipped, whole, () => clip(whole, LONGEST_LINE));
    this.#isCut ||= clipped !== whole;
    return clipped;
  }
}

function more(count: number, noun: string): string[] {
  return count > 0 ? [`… and ${counted(count, noun)}.`] : [];
}
