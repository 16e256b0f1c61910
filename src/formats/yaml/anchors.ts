import { Fault } from "../../core/diagnostics/fault.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { weigh } from "../../core/heap.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Node } from "../../core/node.ts";
import { type Span, textOf } from "../../core/source.ts";
import { quote, withCommas } from "../../core/wording.ts";
import { tooDeep } from "../keys.ts";

interface Anchor {
  readonly node: Node;
  readonly values: number;
  readonly height: number;
}

/** The anchors of a file. Aliases share nodes, so this also counts how large and deep they make it. */
export class Anchors {
  readonly #known = new Map<string, Anchor | "open">();
  #values = 0;
  #aliasValues = 0;
  #deepest = 0;

  /** An alias cannot reach into another document. */
  startDocument(): void {
    this.#known.clear();
  }

  /** Counts the node that `compose` makes at `depth`, and keeps it if it has a `name`. */
  around(name: string | undefined, depth: number, compose: () => Node): Node {
    const [values, deepest] = [this.#values++, this.#deepest];
    if (name) this.#known.set(name, "open");
    this.#deepest = depth;
    const node = compose();
    if (name)
      this.#known.set(name, { node, values: this.#values - values, height: this.#deepest - depth });
    this.#deepest = Math.max(this.#deepest, deepest);
    return node;
  }

  /** Throws if the data at `at` is nested too deeply. */
  reach(depth: number, at: Span): void {
    if (depth > LIMITS.depth) throw tooDeep(at);
    this.#deepest = Math.max(this.#deepest, depth);
  }

  /** The node of the alias at `at`, or why it has none. Throws past a limit. */
  resolve(at: Span, depth: number): Node | Finding {
    const name = textOf(at).slice(1);
    const anchor = this.#known.get(name);
    if (anchor === "open") {
      const message = `the alias ${quote(name)} is inside its own anchor`;
      return { code: "yaml-syntax", at, message, hint: "Data cannot contain itself." };
    }
    if (!anchor) {
      const message = `no anchor ${quote(name)} stands above this alias`;
      const hint = `${didYouMean(name, this.#known.keys())} Text that starts with * needs quotes.`;
      return { code: "yaml-syntax", at, message, hint };
    }
    this.reach(depth + anchor.height, at);
    this.#values += anchor.values;
    this.#aliasValues += anchor.values;
    weigh("aliasValue", anchor.values);
    if (this.#aliasValues <= LIMITS.aliasValues) return anchor.node;
    const message = `aliases expand to more than ${withCommas(LIMITS.aliasValues)} values`;
    throw new Fault("limit-aliases", message, "Use fewer aliases of aliases.", at);
  }
}
