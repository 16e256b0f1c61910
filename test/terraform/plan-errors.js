import assert from "node:assert/strict";

/** The text of each error of a plan that must fail, and must plan to destroy nothing. */
export function planErrors(tf, ...args) {
  const { status, stdout, text } = tf.run("plan", "-input=false", "-json", ...args);
  assert.equal(status, 1, text);
  const events = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.deepEqual(
    events.filter(({ change }) => change?.action === "delete"),
    [],
  );
  return events
    .map(({ diagnostic }) => diagnostic)
    .filter((diagnostic) => diagnostic?.severity === "error")
    .map(({ address = "", summary, detail, snippet }) =>
      [address, summary, detail, ...(snippet?.values ?? []).map(({ statement }) => statement)].join(
        "\n",
      ),
    );
}
