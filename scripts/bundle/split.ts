// Cuts the program at each import(), into a core that every run needs and parts that few do.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";
import { trim } from "./trim.ts";

const MAIN = "src/main.ts";

const OPTIONS = {
  entryPoints: [MAIN],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  minify: true,
  legalComments: "none",
  metafile: true,
  write: false,
} as const satisfies BuildOptions;

/** A CommonJS module, and the name by which the others require it. */
export interface Part {
  readonly name: string;
  readonly code: string;
}

export async function split(): Promise<{ core: Part; parts: Part[]; inputs: string[] }> {
  const survey = await build(OPTIONS);
  const lazy = Object.values(survey.metafile.outputs).flatMap(({ entryPoint }) =>
    entryPoint && entryPoint !== MAIN ? resolve(entryPoint) : [],
  );
  const { metafile, outputFiles } = await build({ ...OPTIONS, plugins: [trim, oneCore(lazy)] });

  const parts: Part[] = [];
  let core: Part | undefined;
  for (const { path, text } of outputFiles) {
    const { inputs = {}, entryPoint } = metafile.outputs[`dist/${basename(path)}`] ?? {};
    const part = { name: `./${basename(path)}`, code: await toCommonJs(text) };
    if (MAIN in inputs) core = part;
    else if (entryPoint !== MAIN) parts.push(part);
  }
  if (!core) throw new Error(`no part holds ${MAIN}`);
  return { core, parts, inputs: Object.keys(metafile.inputs) };
}

/** esbuild makes a chunk for each set of importers. If all import all of the core, it stays whole. */
function oneCore(lazy: readonly string[]): Plugin {
  return {
    name: "one-core",
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!lazy.includes(path)) return undefined;
        const contents = `import ${JSON.stringify(resolve(MAIN))};\n${readFileSync(path, "utf8")}`;
        return { contents, loader: "ts" };
      }),
  };
}

async function toCommonJs(chunk: string): Promise<string> {
  // esbuild would make each export a getter, which is slow to set up and to call through.
  const plain = chunk.replace(/export\{([\w$, ]*)\};\n$/, (_, list: string) => {
    return `module.exports={${list.replace(/([\w$]+) as ([\w$]+)/g, "$2:$1")}};`;
  });
  const { code } = await transform(plain, {
    format: "cjs",
    target: OPTIONS.target,
    minify: true,
    supported: { "dynamic-import": false },
  });
  return code;
}
