// The scripts run from the project's root, as npm runs them.
import { readFileSync } from "node:fs";

export function readText(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

export function readJson<T>(path: string): T {
  return JSON.parse(readText(path));
}
