// YAML folds the lines of most strings into one, so a comment would swallow the lines after it.
import { spanWithin } from "../../core/diagnostics/span-within.ts";
import { lineAround, type Span, textOf } from "../../core/source.ts";

type Mode = "template" | "string" | "code";

/** `text` with the line break put back after each comment. It keeps its length. */
export function unfoldComments(text: string, at: Span, outermost: Mode): string {
  if (!/#|\/\//.test(text) || !/[\r\n]/.test(textOf(at))) return text;
  const token = /\\[\\"]|\$\$\{|%%\{|[$%]\{|\/\*|\/\/|["#{}]/g;
  const modes: Mode[] = [];
  let result = text;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [[found], mode] = [match, modes.at(-1) ?? outermost];
    if (mode !== "code") {
      if (found === "${" || found === "%{") modes.push("code");
      else if (found === '"' && mode === "string") modes.pop();
    } else if (found === '"') modes.push("string");
    else if (found.endsWith("{")) modes.push("code");
    else if (found === "}") modes.pop();
    else if (found === "/*") token.lastIndex = text.indexOf("*/", token.lastIndex) + 1 || Infinity;
    else if (found === "#" || found === "//") {
      const end = endOfComment(text, match.index, at);
      if (text[end] === " ") result = `${result.slice(0, end)}\n${result.slice(end + 1)}`;
      token.lastIndex = end;
    }
  }
  return result;
}

/** Counts the words that are left on the line in the file, since escapes make the lengths differ. */
function endOfComment(text: string, start: number, at: Span): number {
  const written = spanWithin(at, text, { start, end: start + 1 });
  const rest = textOf({ ...lineAround(at.source, written.start), start: written.start });
  const words = written === at ? "" : rest.trim().split(/\s+/).length - 1;
  const comment = new RegExp(`\\S+(?:[ \\t]+\\S+){0,${words}}`, "y");
  comment.lastIndex = start;
  return start + (comment.exec(text)?.[0].length ?? 1);
}
