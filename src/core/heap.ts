// Node cannot recover when its heap is full: it aborts. So the few places that bound a run's work
// also say how large it may get, and the host can step in while there is still room.

/**
 * The most heap that one of each may come to need in all the later stages, in bytes. These are
 * generous on purpose: a figure that is too high costs a second process, and never a result.
 */
const BYTES = {
  inputByte: 200,
  aliasValue: 500,
  finding: 5000,
  /** Of a port, a VLAN or a device. */
  name: 2000,
  row: 1500,
  rowCharacter: 20,
  step: 100,
} as const;

let expected = 0;
let watcher: ((bytes: number) => void) | undefined;

/** Counts things that are about to be made, or have just been. */
export function weigh(kind: keyof typeof BYTES, count: number): void {
  expected += BYTES[kind] * count;
  watcher?.(expected);
}

/** `watch` hears the sum of all that has been weighed, whenever it grows. */
export function watchWeight(watch: (bytes: number) => void): void {
  watcher = watch;
}
