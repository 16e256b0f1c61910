/**
 * A map that keeps no table of its own. Maps with the same keys share one index, and a value is
 * looked up by its key's position. A `Map` for each item would be most of a large file's memory.
 */
export abstract class MapView<T> implements ReadonlyMap<string, T> {
  constructor(protected readonly positions: ReadonlyMap<string, number>) {}

  protected abstract at(position: number): T;

  /** The same keys with other values, which are worked out now. */
  mapValues<U>(convert: (value: T) => U): MapView<U> {
    const values = new Array<U>(this.size);
    for (const position of this.positions.values()) values[position] = convert(this.at(position));
    return new ListedValues(this.positions, values);
  }

  get size(): number {
    return this.positions.size;
  }

  has(key: string): boolean {
    return this.positions.has(key);
  }

  get(key: string): T | undefined {
    const position = this.positions.get(key);
    return position === undefined ? undefined : this.at(position);
  }

  forEach(visit: (value: T, key: string, map: ReadonlyMap<string, T>) => void): void {
    for (const [key, position] of this.positions) visit(this.at(position), key, this);
  }

  keys(): MapIterator<string> {
    return this.positions.keys();
  }

  *values(): MapIterator<T> {
    for (const position of this.positions.values()) yield this.at(position);
  }

  *entries(): MapIterator<[string, T]> {
    for (const [key, position] of this.positions) yield [key, this.at(position)];
  }

  [Symbol.iterator](): MapIterator<[string, T]> {
    return this.entries();
  }
}

class ListedValues<T> extends MapView<T> {
  constructor(
    positions: ReadonlyMap<string, number>,
    private readonly listed: readonly T[],
  ) {
    super(positions);
  }

  protected at(position: number): T {
    return this.listed[position] as T;
  }
}
