/** Terraform's order of keys and strings: by code point, which is the order of UTF-8 bytes. */
export function compareText(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) {
      return (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
    }
  }
  return a.length - b.length;
}

export function sortedEntries<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort((a, b) => compareText(a[0], b[0]));
}

/** The order in which people count: `ether2` before `ether10`. It never depends on the locale. */
export function compareNatural(a: string, b: string): number {
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    if (isDigit(a, i) && isDigit(b, j)) {
      while (a[i] === "0") i++;
      while (b[j] === "0") j++;
      let firstDifference = 0;
      for (; isDigit(a, i) && isDigit(b, j); i++, j++) {
        firstDifference ||= a.charCodeAt(i) - b.charCodeAt(j);
      }
      const order = Number(isDigit(a, i)) - Number(isDigit(b, j)) || firstDifference;
      if (order !== 0) return order;
    } else {
      const order = a.charCodeAt(i++) - b.charCodeAt(j++);
      if (order !== 0) return order;
    }
  }
  return a.length - i - (b.length - j) || compareText(a, b);
}

function isDigit(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 48 && code <= 57;
}
