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
  return pattern
    .split("/")
    .every((name) => name === "**" || (start.test(name) && !name.includes("**")));
}

function coveringName(name: string): string {
  if (name === "**") return name;
  const parts = name.match(/\{[^}]*\}|\[.*\]|\\?./gsu) ?? [];
  const covering = parts
    .map((part) => (/^(?:[\w. -]|\{[\w.-]+(?:,[\w.-]+)+\})$/.test(part) ? part : "*"))
    .join("")
    .replace(/\*+/g, "*")
    .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
  // Outside ASCII, the star of `fileset` can stop up to three bytes short of what follows it.
  return covering.replace(/\*(?!$)/g, "*{,?,??,???}");
}
