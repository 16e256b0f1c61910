const MIB = 1024 * 1024;

/** Every bound on input and work. `docs/reference/limits.md` explains them to users. */
export const LIMITS = {
  fileBytes: 64 * MIB,
  /** Of data, of expressions, and of chains of layers, `let` names and tables. */
  depth: 100,
  namesPerSelector: 65_536,
  /** Port names in all the selectors of a spec together. */
  names: 1_000_000,
  /** The same for all the devices of a network. Those that are alike in every way count once. */
  networkNames: 2_000_000,
  /** The default of `max_rows`. */
  rows: 1_000_000,
  /** Values that aliases add to one file. */
  aliasValues: 1_000_000,
  /** Loop turns and items touched in one run. Grows with `max_rows`. */
  steps: 20_000_000,
  /** Items in one list or map that an expression makes. */
  items: 2_000_000,
  /** Characters in one string that an expression makes, and in the JSON of one row. */
  textLength: 16 * MIB,
  /** Characters in the JSON of one table. */
  tableLength: 128 * MIB,
} as const;
