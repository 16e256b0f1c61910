import { type Address, parseSteps } from "./address.ts";

/** What is read of Terraform's state. */
interface State {
  readonly version: number;
  readonly resources?: readonly {
    readonly module?: string;
    readonly mode: string;
    readonly type: string;
    readonly name: string;
    readonly instances: readonly { readonly index_key?: string | number }[];
  }[];
}

/**
 * The managed instances in the output of `terraform state pull`, or undefined for any other text.
 * A state holds secrets, so no reason is given that might quote it.
 */
export function instancesIn(text: string): Address[] | undefined {
  try {
    const { version, resources = [] } = JSON.parse(text) as State;
    if (version !== 4) return undefined;
    return resources
      .filter(({ mode }) => mode === "managed")
      .flatMap(({ module, type, name, instances }) => {
        const modules = module ? (parseSteps(module) as Address) : [];
        return instances.map(({ index_key: key }) => [
          ...modules,
          { name: `${type}.${name}`, key },
        ]);
      });
  } catch {
    return undefined;
  }
}
