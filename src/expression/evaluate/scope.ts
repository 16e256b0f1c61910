import type { Value, ValueList, ValueMap } from "../../core/value.ts";

export interface Scope {
  get(name: string): Value | undefined;
}

/** The item that a loop is at. */
export interface LoopItem {
  readonly collection: ValueList | ValueMap;
  readonly key: Value;
  readonly item: Value;
  /** That of the `for` or splat around it. */
  readonly outer?: LoopItem | undefined;
}

/** The scope inside a `for` or splat. One serves every item, since nothing keeps it. */
export class LoopScope implements Scope {
  key: Value = null;
  item: Value = null;

  constructor(
    private readonly outer: Scope,
    private readonly collection: ValueList | ValueMap,
    private readonly itemName: string,
    private readonly keyName?: string,
  ) {}

  get(name: string): Value | undefined {
    if (name === this.itemName) return this.item;
    if (name === this.keyName) return this.key;
    return this.outer.get(name);
  }

  current(): LoopItem {
    const { collection, key, item, outer } = this;
    return {
      collection,
      key,
      item,
      outer: outer instanceof LoopScope ? outer.current() : undefined,
    };
  }
}
