/** A pattern that a spec loads, in the form in which Terraform can check it. */
export interface Glob {
  /** The arguments of a call of `fileset` that finds every file that is loaded, and maybe more. */
  readonly folder: string;
  readonly pattern: string;
  /** No file is loaded whose name, or whose folder's name, starts with a dot. */
  readonly skipsHidden?: boolean;
  /** What that call gives now, sorted. Throws a `Fault` where Terraform could not be trusted. */
  matches(): string[];
  /** Whether a file at `path` would be loaded, even if there is none yet. */
  covers(path: string): boolean;
}
