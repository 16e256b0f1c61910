/** Options for fast-check. FUZZ_RUNS multiplies the runs, and FUZZ_SEED gives other ones. */
export function fuzzing(numRuns) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 7),
    numRuns: numRuns * Number(process.env.FUZZ_RUNS ?? 1),
  };
}
