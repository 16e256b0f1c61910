// `import` in this process, for tests that run it too often to start the bundle each time.
import assert from "node:assert/strict";
import { errors } from "../../../src/cli/import/config-diagnostics.ts";
import { importConfigs } from "../../../src/cli/import/import-configs.ts";
import { positionAt, textOf } from "../../../src/core/source.ts";
import { adoptionOf } from "../../../src/platforms/import/adoption.ts";
import { formatText } from "../../../src/report/diagnostics/text.ts";

const NO_FILES = { identity: (path) => path, kind: () => undefined };

/** The spec, what is printed beside it, and each diagnostic as `code:line marked text`. */
export async function importing(...configs) {
  const diagnostics = [];
  const files = configs.map((text, i) => ({ name: `sw${i + 1}.cfg`, bytes: Buffer.from(text) }));
  const spec = await importConfigs(files, NO_FILES, diagnostics);
  const blockers = (spec?.devices ?? []).flatMap(({ imported, result }) =>
    errors("cannot-adopt", adoptionOf(imported, result.tables).blockers),
  );
  return {
    spec: spec?.text,
    printed: formatText(diagnostics, false),
    faults: diagnostics.map(({ code, at }) =>
      `${code}:${positionAt(at.source, at.start).line} ${textOf(at)}`.trim(),
    ),
    blockers: blockers.map(({ message }) => message),
  };
}

/** The spec's text. Fails if there is none. */
export async function specOf(...configs) {
  const { spec, printed } = await importing(...configs);
  assert.ok(spec, printed);
  return spec;
}
