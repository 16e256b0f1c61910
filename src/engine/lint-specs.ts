// Decides which files are specs and which are only parts of one, and checks each spec once.
import { groupBy } from "../core/collections.ts";
import { type Diagnostic, identityOf } from "../core/diagnostics/finding.ts";
import { wholeFile } from "../core/source.ts";
import { basesOfBroken, isPlainlySpec, mayBeSpec } from "../format1/guess-spec.ts";
import type { Files } from "../spec/files.ts";
import { failsRun } from "./diagnostics.ts";
import { type Candidate, isMarked } from "./find-specs.ts";
import type { Outcome } from "./request.ts";

export interface LintResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Of the specs that were checked. */
  readonly paths: readonly string[];
  /** The files that seem to be specs, or were named, but were checked only as a part of another. */
  readonly layers: readonly string[];
}

type Checked = Candidate & Pick<Outcome, "diagnostics" | "used">;

const MOST_TRIGGERS = 5;

export async function lintSpecs(
  candidates: readonly Candidate[],
  unfoldFile: (path: string) => Promise<Outcome>,
  files: Files,
): Promise<LintResult> {
  const check = async (candidate: Candidate): Promise<Checked> => {
    const { diagnostics, used } = await unfoldFile(candidate.path);
    // A broken spec still stands for the layers that it did not reach, which may be incomplete alone.
    const bases = failsRun(diagnostics) ? basesOfBroken(candidate.path, files) : [];
    return { ...candidate, diagnostics, used: new Set([...used, ...bases]) };
  };

  const marked = new Map<Candidate, Checked>();
  for (const candidate of candidates)
    if (await isMarked(candidate.path, files)) marked.set(candidate, await check(candidate));
  const partsOfMarked = new Set([...marked.values()].flatMap(({ used }) => [...used]));

  const unmarked: Checked[] = [];
  const layers = new Set<string>();
  for (const candidate of candidates.filter((other) => !marked.has(other))) {
    const { path, identity, isNamed } = candidate;
    if (partsOfMarked.has(identity)) {
      if (isNamed) layers.add(identity);
    } else if (isNamed) unmarked.push(await check(candidate));
    else if (await mayBeSpec(path, files)) unmarked.push(withDoubt(await check(candidate), files));
  }

  const whole = standalone(unmarked);
  for (const spec of unmarked) if (!whole.has(spec)) layers.add(spec.identity);
  const byIdentity = new Map([...marked.values(), ...whole].map((spec) => [spec.identity, spec]));
  const specs = candidates.flatMap(({ identity }) => byIdentity.get(identity) ?? []);
  return {
    diagnostics: combined(specs, files),
    paths: specs.map(({ path }) => path),
    layers: candidates.filter(({ identity }) => layers.has(identity)).map(({ path }) => path),
  };
}

/** A file that was taken for a spec on thin evidence may well belong to another tool. */
function withDoubt(spec: Checked, files: Files): Checked {
  if (spec.diagnostics.length === 0 || isPlainlySpec(spec.path, files)) return spec;
  const diagnostics = spec.diagnostics.map((diagnostic) =>
    diagnostic.at.source.name === spec.path
      ? {
          ...diagnostic,
          hint: `${diagnostic.hint} If this file is not a spec, skip it with --exclude.`,
        }
      : diagnostic,
  );
  return { ...spec, diagnostics };
}

/** The specs that are no part of another. Of those that extend each other, the first stands for all. */
function standalone(checked: readonly Checked[]): Set<Checked> {
  const parts = new Set(
    checked.flatMap(({ used, identity }) => [...used].filter((other) => other !== identity)),
  );
  const specs = new Set(checked.filter(({ identity }) => !parts.has(identity)));
  const covered = new Set([...specs].flatMap(({ used }) => [...used]));
  for (const spec of checked) {
    if (specs.has(spec) || covered.has(spec.identity) || !spec.used.has(spec.identity)) continue;
    specs.add(spec);
    for (const identity of spec.used) covered.add(identity);
  }
  return specs;
}

/** A shared layer's problem counts once. A variable is unknown only if no spec takes it. */
function combined(specs: readonly Checked[], files: Files): Diagnostic[] {
  const repeats = groupBy(
    specs.flatMap((spec) => spec.diagnostics.map((diagnostic) => ({ spec, diagnostic }))),
    ({ diagnostic }) => identityOf(diagnostic),
  );
  const users = groupBy(
    specs.flatMap(({ used, identity }) => [...new Set([identity, ...used])]),
    (identity) => identity,
  );
  return [...repeats.values()].flatMap((found) => {
    const [{ diagnostic }] = found;
    const { code, at, related = [] } = diagnostic;
    if (at.source.inline)
      return code !== "unknown-variable" || found.length === specs.length ? diagnostic : [];
    const home = files.identity(at.source.name);
    if (found.length >= (users.get(home)?.length ?? 0)) return diagnostic;
    if (found.some(({ spec }) => spec.identity === home)) return diagnostic;
    // The layer is fine in other specs, so the text to edit may well be in these.
    const triggers = found.slice(0, MOST_TRIGGERS).map(({ spec }) => ({
      at: wholeFile(spec.path),
      message: "it shows when this spec is checked",
    }));
    return { ...diagnostic, related: [...related, ...triggers] };
  });
}
