/** One expression a line, as it would be typed into `terraform console`. */
export function lines(texts) {
  return texts.raw[0]
    .replaceAll("\\${", "${")
    .trim()
    .split(/\s*\n\s*/);
}
