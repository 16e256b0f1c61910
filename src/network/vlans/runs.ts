/** A set of whole numbers as ascending runs that neither touch nor overlap. Ends are inclusive. */
export type Runs = readonly Run[];
export type Run = readonly [first: number, last: number];

export function unite(runs: Iterable<Run>): Runs {
  const united: [number, number][] = [];
  for (const [first, last] of [...runs].sort((a, b) => a[0] - b[0])) {
    const previous = united.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else united.push([first, last]);
  }
  return united;
}

export function runsOf(ids: readonly number[]): Runs {
  return unite(ids.map((id) => [id, id]));
}

export function subtract(runs: Runs, removed: Runs): Runs {
  const left: Run[] = [];
  let next = 0;
  for (let [first, last] of runs) {
    for (let cut = removed[next]; cut && cut[0] <= last; cut = removed[++next]) {
      if (cut[0] > first) left.push([first, cut[0] - 1]);
      first = Math.max(first, cut[1] + 1);
      if (cut[1] > last) break;
    }
    if (first <= last) left.push([first, last]);
  }
  return left;
}

export function intersect(a: Runs, b: Runs): Runs {
  return subtract(a, subtract(a, b));
}

export function includes(runs: Runs, id: number): boolean {
  return runs.some(([first, last]) => first <= id && id <= last);
}

export function countIn(runs: Runs): number {
  return runs.reduce((sum, [first, last]) => sum + last - first + 1, 0);
}

export function idsIn(runs: Runs): number[] {
  const ids: number[] = [];
  for (const [first, last] of runs) for (let id = first; id <= last; id++) ids.push(id);
  return ids;
}

/** `10,20-29`. Runs shorter than `minRun` are written out. */
export function formatRuns(runs: Runs, minRun = 2): string {
  return runs
    .map((run) => (countIn([run]) >= Math.max(minRun, 2) ? run.join("-") : idsIn([run]).join(",")))
    .join(",");
}
