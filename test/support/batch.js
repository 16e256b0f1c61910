// Runs the test files that are its arguments in this one process. They load as one module, since
// Node's runner would end if the tests of the first were done before the next had loaded.
import { pathToFileURL } from "node:url";

const imports = process.argv
  .slice(2)
  .map((path) => `import ${JSON.stringify(pathToFileURL(path))};`);
await import(`data:text/javascript,${encodeURIComponent(imports.join("\n"))}`);
