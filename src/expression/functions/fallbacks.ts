import { Fault } from "../../core/diagnostics/fault.ts";
import { failure } from "../evaluate/failure.ts";
import { convert } from "../types/convert.ts";
import { typeOf } from "../types/type-of.ts";
import { unify } from "../types/unify.ts";
import { define } from "./definition.ts";

export const FALLBACKS = [
  define({
    name: "can",
    parameters: [{ name: "expression", type: "expression" }],
    description: "Whether the expression has a value. It catches the same errors as `try`.",
    example: ['can(tonumber("ten"))', "false"],
    weight: 0,
    body: ([attempt]) => !(attempt() instanceof Fault),
  }),
  define({
    name: "coalesce",
    parameters: [{ name: "values", type: "any", nullable: true, repeats: 1 }],
    description: 'The first value that is neither null nor `""`, in a type that suits them all.',
    example: ['coalesce(null, "", "eu-west-1")', '"eu-west-1"'],
    weight: 0,
    body([values], budget) {
      const types = values.map((value) => typeOf(value, budget));
      const type = unify(types, budget);
      if (!type) {
        const hint = "To choose between unlike values, write [a, b][a != null ? 0 : 1].";
        throw failure("the arguments of coalesce have no type in common", hint);
      }
      const first = values.find((value) => value !== null && value !== "");
      if (first !== undefined) return convert(first, type, budget);
      const hint = "End with a fallback, or write try(coalesce(...), null).";
      throw failure("every argument of coalesce is null or empty", hint);
    },
  }),
  define({
    name: "coalescelist",
    parameters: [{ name: "lists", type: "list", nullable: true, repeats: 1 }],
    description: "The first list that is neither empty nor null.",
    example: ['coalescelist([], ["a"], ["b"])', '["a"]'],
    weight: 0,
    body([lists]) {
      const first = lists.find((list) => list !== null && list.length > 0);
      if (first) return first;
      const hint = "End with a list that has items, or write try(coalescelist(...), []).";
      throw failure("every argument of coalescelist is empty", hint);
    },
  }),
  define({
    name: "try",
    parameters: [{ name: "expressions", type: "expression", repeats: 1 }],
    description:
      "The value of the first expression that does not fail. An unknown name or function, or a limit, is still an error.",
    example: ["try({ name = 1 }.mtu, 1500)", "1500"],
    weight: 0,
    body([attempts]) {
      let last: Fault | undefined;
      for (const attempt of attempts) {
        const result = attempt();
        if (!(result instanceof Fault)) return result;
        last = result;
      }
      const message = `every argument of try fails, the last because ${last?.message}`;
      throw failure(message, "End with a value that cannot fail, such as null.");
    },
  }),
];
