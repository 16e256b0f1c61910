import { isList } from "../../../core/value.ts";
import { failure } from "../../evaluate/failure.ts";
import { priceOfMaking } from "../../evaluate/prices.ts";
import { mark, STRING_LIST } from "../../types/type.ts";
import { define } from "../definition.ts";
import { format } from "./printf.ts";
import { renderTemplate } from "./render.ts";

const PARAMETERS = [
  { name: "spec", type: "string" },
  { name: "values", type: "any", nullable: true, repeats: 0 },
] as const;

export const FORMATTING = [
  define({
    name: "format",
    parameters: PARAMETERS,
    description:
      "Fills each verb with the next value: `%s` a string, `%q` a quoted one, `%d` `%b` `%o` `%x` `%X` a whole number, `%f` `%e` `%E` `%g` `%G` any number, `%t` a bool, `%v` anything, `%#v` JSON. Flags (`-+0#` and space), a width, a `.precision` and a `[position]` may follow the `%`, in that order. `%%` is a percent sign.",
    example: ['format("%s-%03d", "web", 7)', '"web-007"'],
    body: ([spec, values], budget) => format(spec, values, budget),
  }),
  define({
    name: "formatlist",
    parameters: PARAMETERS,
    description:
      "Calls `format` once for each position in the lists, which must be equally long. Other values are repeated.",
    example: ['formatlist("%s.%s", ["a", "b"], "lan")', '["a.lan", "b.lan"]'],
    cost: ([spec, values]) =>
      (values.find(isList)?.length ?? 0) * (priceOfMaking(spec) + values.length / 8),
    body([spec, values], budget) {
      const lengths = [...new Set(values.filter(isList).map((list) => list.length))];
      if (lengths.length > 1) {
        const message = `the lists of formatlist differ in length: ${lengths[0]} and ${lengths[1]}`;
        throw failure(message, "For every combination, loop over setproduct(a, b).");
      }
      const [length = 1] = lengths;
      const strings = Array.from({ length }, (_, index) => {
        const row = values.map((value) => (isList(value) ? (value[index] ?? null) : value));
        return format(spec, row, budget);
      });
      return mark(strings, STRING_LIST);
    },
  }),
  define({
    name: "templatestring",
    parameters: [
      { name: "template", type: "string" },
      { name: "vars", type: "map" },
    ],
    description:
      "Fills in a template that is data, such as a string of a loaded file. It sees only the names in `vars`.",
    example: [
      '[for text in ["$${name}.lan"] : templatestring(text, { name = "web" })]',
      '["web.lan"]',
    ],
    body: ([text, vars], _, context) => renderTemplate(text, vars, context),
  }),
];
