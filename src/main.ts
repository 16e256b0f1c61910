import { run } from "./cli/run.ts";
import { processHost } from "./host/process.ts";

run(processHost(__filename)).then((code) => {
  process.exitCode = code;
});
