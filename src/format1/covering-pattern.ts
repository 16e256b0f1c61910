/**
 * A pattern with which Terraform's `fileset` finds at least the files that `pattern` matches in
 * format 1. Letters match in either case, and whatever the two read differently becomes `*`.
 */
export function coveringPattern(pattern: string): string {
  const names = pattern.replace(/(?<=^|\/)(?:\*\*\/)+/g, "**/").split("/");
  const mayCrossFolders =
    /\{[^}]*(?:\/|\*\*)|\[[^\]]*\/|\\\//.test(pattern) ||
    names.some((name) => name !== "**" && name.includes("**")) ||
    names.at(-1) === "**";
  if (!mayCrossFolders) return names.map(coveringName).join("/");
  const ending = /\.(?:\w+|\{\w+(?:,\w+)+\})$/.exec(pattern)?.[0] ?? "";
  return `**/${coveringName(`*${ending}`)}`;
}

/** Whether it is certain that `pattern` matches no name that starts with a dot, such as .terraform. */
export function skipsHidden(pattern: string): boolean {
  const start = /^(?:[\w*]|\[(?:\w(?:-\w)?)+\]|\{\w[\w.-]*(?:,\w[\w.-]*)+\})/;
  const isPlain = (name: string): boolean => start.test(name) && !/\*\*|\[[^\]]*$/.test(name);
  return pattern.split("/").every((name) => name === "**" || isPlain(name));
}

function coveringName(name: string): string {
  if (name === "**") return name;
  const parts = name.match(/\{[^}]*\}|\[[\w-]+\]|\[.*\]|\\?./gsu) ?? [];
  const covering = parts.map(coveringPart).join("").replace(/\*+/g, "*");
  // Outside ASCII, the star of `fileset` can stop up to three bytes short of what follows it.
  return covering.replace(/\*(?!$)/g, "*{,?,??,???}");
}

function coveringPart(part: string): string {
  const bothCases = (text: string): string =>
    `[${[...new Set([text.toLowerCase(), text.toUpperCase()])].join("")}]`;
  if (/^\[(?:\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])+\]$/.test(part)) return bothCases(part.slice(1, -1));
  return /^(?:[\w. -]|\{[\w.-]+(?:,[\w.-]+)+\})$/.test(part)
    ? part.replace(/[a-z]/gi, bothCases)
    : "*";
}
