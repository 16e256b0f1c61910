// What ten times the input costs, in each way that an input can grow.
import assert from "node:assert/strict";
import { BUNDLE } from "../../test/support/cli.js";
import { scratch } from "../../test/support/scratch.js";
import { INPUTS, type Input } from "./growth-inputs.ts";
import { measure, type Side } from "./measure.ts";
import { cell, count, ratio, table } from "./table.ts";

export function growthFigures(rounds: number): string {
  return table(
    ["input", "as given", "ten times that", "time", "memory"],
    INPUTS.map((input) => {
      const title = `${count(input.size)} ${input.noun}`;
      const sides = [sideOf(input, input.size), sideOf(input, 10 * input.size)] as const;
      const [usual, tenfold] = measure({
        title,
        sides,
        rounds,
        isShort: true,
        verify: (outputs) =>
          assert.deepEqual(
            sides.map(({ cwd }, i) => input.sizeOf(outputs[i] ?? "", cwd)),
            [input.size, 10 * input.size],
          ),
      });
      return [
        title,
        cell(usual),
        cell(tenfold),
        ratio(tenfold.median, usual.median),
        ratio(tenfold.megabytes, usual.megabytes),
      ];
    }),
  );
}

function sideOf({ files, args }: Input, size: number): Side {
  return {
    name: count(size),
    command: [process.execPath, BUNDLE, ...args],
    cwd: scratch(files(size)),
  };
}
