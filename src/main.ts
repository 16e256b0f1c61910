import { run } from "./cli/run.ts";
import { guardHeap } from "./host/heap.ts";
import { processHost } from "./host/process.ts";

run(guardHeap(processHost(__filename))).then((code) => {
  process.exitCode = code;
});
