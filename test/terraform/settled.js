import assert from "node:assert/strict";

/** Applies, checks that a second plan is empty, and gives the inputs of the resources. */
export function settled(tf, ...args) {
  tf.apply(...args);
  assert.deepEqual(tf.plan(...args), {});
  return tf.inputs();
}
