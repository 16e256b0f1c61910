import type { Severity } from "../core/diagnostics/code.ts";
import type { Problem } from "../core/diagnostics/finding.ts";
import type { Entries } from "../core/node.ts";
import type { Span } from "../core/source.ts";
import { distinctSwitches, type Network } from "../network/devices/model.ts";
import type { Ports } from "../network/resolve/model.ts";
import { foldProblems, onDevices } from "../network/shared-problems.ts";
import type { Recipes } from "../recipes/recipes.ts";
import type { Trace } from "../recipes/run/trace.ts";
import type { Document } from "../spec/reader.ts";
import type { Spec } from "../spec/spec.ts";

/** What the rules look at. */
export interface Subject extends Spec {
  readonly documents: readonly Document[];
  readonly network: Network | undefined;
  /** The switch of a network that is just one. */
  readonly ports: Ports | undefined;
  readonly recipes: Recipes | undefined;
  /** Every rule that there is, of any format. */
  readonly allRules: readonly Rule[];
  /** Whether a recipe reads the data of this name. */
  isRead(name: string): boolean;
  /** Whether an error has been reported at this place, by an earlier stage or rule. */
  isBlamed(at: Span): boolean;
}

export type Check = (subject: Subject) => Iterable<Problem>;

/** What the rules about recipes look at. */
export interface RecipeSubject {
  readonly recipes: Recipes;
  readonly merged: Entries;
  /** What expressions see by name. */
  readonly data: Entries;
  /** The defaults, with the caller's values on top. */
  readonly vars: Entries;
}

export type RecipeCheck = (subject: RecipeSubject) => Iterable<Problem>;
export type RowCheck = (trace: Trace, subject: RecipeSubject) => Iterable<Problem>;

/** A diagnostic code and all that belongs to it. `docs/reference/diagnostics.md` is made from these. */
export interface Rule<C extends string = string> {
  readonly code: C;
  /** An error is a certainty. Anything that rests on a guess is a warning. */
  readonly severity: Severity;
  /** Set on the guesses that format 1 released as errors, which `lint.ignore` can silence. */
  readonly isGuess?: true;
  /** What it finds, in a few words and with no full stop. */
  readonly summary: string;
  /** Why that matters, in Markdown. */
  readonly why: string;
  readonly fix: string;
  /** Files and commands that give this diagnostic, and no other. */
  readonly example: {
    readonly files?: Readonly<Record<string, string>>;
    /** By default, `tf-unfold lint spec.yaml`. */
    readonly commands?: readonly string[];
  };
  /** A rule without one is enforced by the stage that meets the problem, such as a parser. */
  readonly check?: Check;
  /** Guesses about the recipes, made before they run. */
  readonly checkRecipes?: RecipeCheck;
  /** Guesses about one recipe that has run, from the data that it met and the rows that it made. */
  readonly checkRows?: RowCheck;
}

/** A check of each switch. A problem that several devices share is reported once. */
export function portCheck(check: (ports: Ports, subject: Subject) => Iterable<Problem>): Check {
  return (subject) => {
    const switches = subject.network ? distinctSwitches(subject.network) : [];
    const problems = switches.flatMap(({ ports, names }) =>
      [...check(ports, subject)].map((problem) => ({ problem, names })),
    );
    return foldProblems(problems, onDevices);
  };
}
