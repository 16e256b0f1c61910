import type { Host } from "./host.ts";

export const EXIT = { fine: 0, failed: 1, usage: 2 } as const;

export interface Flag {
  /** What help calls its value. A flag without one is a switch. */
  readonly value?: string;
  /** Its only values. The first is the default. */
  readonly choices?: readonly string[];
  readonly repeats?: true;
  readonly help: string;
}

/** A command line that has been checked against its command. */
export interface Arguments {
  readonly operands: readonly string[];
  has(flag: string): boolean;
  one(flag: string): string | undefined;
  all(flag: string): readonly string[];
}

/** One command. Its help and the checks of its arguments follow from this. */
export interface Command {
  /** Such as `SPEC`. The last may end in `...`. */
  readonly operands: readonly string[];
  /** Whole sentences, wrapped for a terminal. */
  readonly description: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Command lines, without the program's name. */
  readonly examples: readonly string[];
  /** Gives the exit code. */
  run(args: Arguments, host: Host): Promise<number>;
}

/** Wrong usage, or a file on the command line that cannot be read or written. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}
