// The address of a resource instance, such as module.vlans["br1/0"].terraform_data.this["br1/10"].
import { hclString } from "../hcl.ts";

/** A module call or a resource, with its instance key if it has one. */
export interface Step {
  /** `module.NAME` or `TYPE.NAME`. */
  readonly name: string;
  readonly key: string | number | undefined;
}

export type Address = readonly Step[];

const NAME = /[\p{ID_Start}_][\p{ID_Continue}-]*/u.source;
const STEP = new RegExp(`(${NAME}\\.${NAME})(?:\\[(\\d+|"(?:[^"\\\\]|\\\\.)*")\\])?(\\.|$)`, "guy");

/** The steps of an address, or of a path of modules. Undefined if the text is neither. */
export function parseSteps(text: string): Address | undefined {
  const matches = [...text.matchAll(STEP)];
  if (matches.at(-1)?.[3] !== "") return undefined;
  try {
    return matches.map(([, name = "", key]) => ({ name, key: key && parseKey(key) }));
  } catch {
    return undefined;
  }
}

/** Throws for an escape that is not valid. */
function parseKey(text: string): string | number {
  if (!text.startsWith('"')) return Number(text);
  const json = text.replace(/\\U([\da-fA-F]{8})|\\.|\$\$\{|%%\{/g, (match, code?: string) => {
    if (code) return JSON.stringify(String.fromCodePoint(Number.parseInt(code, 16))).slice(1, -1);
    return match.startsWith("\\") ? match : match.slice(1);
  });
  return (JSON.parse(json) as string).normalize();
}

export function isModule({ name }: Step): boolean {
  return name.startsWith("module.");
}

/** As HCL. Equal addresses give equal text. */
export function formatAddress(address: Address): string {
  const index = (key: Step["key"]): string =>
    key === undefined ? "" : `[${typeof key === "number" ? key : hclString(key)}]`;
  return address.map(({ name, key }) => name + index(key)).join(".");
}
