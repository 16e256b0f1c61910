import fc from "fast-check";

const words = (text) => fc.constantFrom(...text.trim().split(/\s+/));
/** The accent is escaped, or it would combine with the `n` of a `\n` on its way to Terraform. */
const literal = (text) =>
  JSON.stringify(text)
    .replace(/([$%])\{/g, "$1$1{")
    .replaceAll("\u0301", "\\u0301");
const strung = (parts, maxLength) =>
  fc.array(parts, { maxLength, size: "max" }).map((list) => list.join(""));

/** Fills each hole of a template with a generated part. */
function shape(texts, ...holes) {
  return fc.tuple(...holes).map((parts) => String.raw({ raw: texts }, ...parts));
}

function several(part, maxLength = 3, minLength = 0) {
  return fc.array(part, { minLength, maxLength }).map((parts) => parts.join(", "));
}

const SMALL = words("0 1 2 3 4 -1 -2");
const NUMBER = words(`0 1 2 3 7 10 255 -1 -8 0.5 1.5 2.5 0.1 2.675 -0.25 1e3 1e-5 0.0001 1000000
  123456.789 9007199254740993 18446744073709551616 1e21`);
const KEY = words("a b c B __proto__ constructor");
const TEXT = strung(
  fc.oneof(
    words("a b c A 1 0 , - . _ / ab true"),
    fc.constantFrom(...' \n\r\t"\\<$%ßéİǆ😀\u0301\u200d\u00a0\uff5e', "🇩🇪", "한"),
  ),
  4,
);
const STRING = fc.oneof(TEXT, words("a b c 1 2 10 1.50 true false")).map(literal);

const PATTERN = strung(
  words(`a b c 1 . \\d \\w \\s \\b \\B ^ $ [a-b] [^a] \\pL [[:upper:]] * + ? *? {2} {1,2} | (a) (b|)
    (.) (?:ab) (?P<x>a*) (?i) (?m) (?s) ( \\z \\1 é`),
  4,
).filter((pattern) => pattern.split("<x>").length <= 2);
const SUBJECT = strung(fc.constantFrom(..."aaabbcA1 \né😀"), 7).map(literal);

const VERB = shape`%${strung(fc.constantFrom(..."-+0# "), 2)}${fc.constantFrom("", "", "1", "6", "12")}${fc.constantFrom("", "", ".", ".0", ".2", ".9")}${words("v s q t d d b o x X f f e E g G")}`;

const IPV4 = shape`${words("10.0.0.0 192.168.1.77 255.255.255.255 0.0.0.0 010.1.2.3 1.2.3 1.2.3.256")}/${words("0 8 13 24 31 32 33")}`;
const IPV6 = shape`${strung(words("1: 0: 0:0: fd00: AbC: : :: 00001: 12345:"), 7)}${words(": : 1 0 :1 1.2.3.4")}/${words("0 16 48 56 64 100 127 128 129")}`;
const GROUP = words("0 0 0 1 fd00");
const FULL_IPV6 = shape`${GROUP}:${GROUP}:${GROUP}:${GROUP}:${GROUP}:${GROUP}:${GROUP}:0/${words("7 48 64 112")}`;
const NETWORK = fc.oneof(IPV4, IPV6, FULL_IPV6).map(literal);
const HOST = words("0 0 1 1 2 5 255 256 65536 4294967296 9007199254740993");

const CSV = strung(fc.constantFrom(...'aab1 ,,\n\n\r"', '""', '"a,\n"', "\r\n"), 9).map(literal);
const JSON_TEXT = fc
  .oneof(
    fc.json({ maxDepth: 2, noUnicodeString: true }).filter((text) => !/-0\b/.test(text)),
    strung(words('[ { : , 1 0 - . e "a" "\\u00e9" "\\x" true null // [1] {"a":2}'), 4),
  )
  .map(literal);

/** Mostly well-typed expressions, so that most have a value, with enough slips to test errors. */
const grammar = fc.letrec((tie) => {
  const rule = (leaf, ...forms) =>
    fc.oneof(
      { maxDepth: 3, depthIdentifier: "expression" },
      { arbitrary: leaf, weight: Math.ceil(forms.length / 2) },
      ...forms,
    );
  const any = tie("any");
  // Two listed differences are kept out: the type of a null, and that of a loop that fails.
  const notNull = any.filter((text) => !text.includes("null"));
  const caught = (loop) => shape`try(${loop}, "failed")`;
  const mostly = (name) => fc.oneof({ arbitrary: tie(name), weight: 12 }, any);
  const [number, string, bool, list, map] = ["number", "string", "bool", "list", "map"].map(mostly);
  const scalar = fc.oneof(NUMBER, STRING, words("true false"));
  const flatList = fc.oneof(
    ...[NUMBER, STRING, scalar].map((item) => shape`[${several(item, 4)}]`),
  );
  const entries = (value) => shape`{${several(shape`${KEY} = ${value}`)}}`;

  return {
    any: fc.oneof(...["number", "string", "bool", "list", "list", "map"].map(tie), tie("picked")),
    picked: rule(
      fc.oneof(scalar, fc.constant("null")),
      shape`(${bool} ? ${any} : ${any})`,
      shape`${list}[${SMALL}]`,
      shape`${map}.${KEY}`,
      shape`element(${list}, ${words("0 1 2 5 1.5")})`,
      shape`lookup(${map}, "${KEY}", ${any})`,
      shape`coalesce(${several(notNull, 3, 1)})`,
      shape`try(${any}, ${any})`,
      shape`jsondecode(${JSON_TEXT})`,
      shape`regex(${PATTERN.map(literal)}, ${SUBJECT})`,
    ),
    number: rule(
      NUMBER,
      shape`(${number} ${words("+ -")} ${number})`,
      shape`(${NUMBER} ${words("* / %")} ${words("3 7 0.1 2.5 1e21")} + ${number})`,
      shape`${words("abs ceil floor tonumber")}(${number})`,
      shape`${words("min max")}(${several(number, 3, 1)})`,
      shape`${words("length sum")}(${list})`,
      shape`length(${string})`,
      shape`index(${list}, ${scalar})`,
    ),
    string: rule(
      STRING,
      shape`"a\${${any}} \${~${string}}"`,
      shape`${words("upper lower title trimspace md5 sha1 sha256 tostring")}(${string})`,
      shape`${words("trimprefix trimsuffix")}(${string}, ${string})`,
      shape`substr(${string}, ${SMALL}, ${SMALL})`,
      shape`join(${string}, ${list})`,
      shape`replace(${string}, ${string}, ${string})`,
      shape`jsonencode(${any})`,
      shape`format("${VERB}", ${notNull})`,
    ),
    bool: rule(
      words("true false"),
      shape`(${any} ${words("== !=")} ${any})`,
      shape`(${number} ${words("< <= > >=")} ${number})`,
      shape`(${bool} ${words("&& ||")} ${words("true false")})`,
      shape`${words("! tobool can")}(${bool})`,
      shape`contains(${list}, ${notNull})`,
      shape`${words("startswith endswith strcontains")}(${string}, ${string})`,
    ),
    list: rule(
      flatList,
      shape`[${several(any)}]`,
      shape`[${several(map)}]`,
      shape`[${several(list)}]`,
      shape`${words("toset distinct")}(${list})`,
      shape`${words("compact flatten reverse sort")}(${list})`,
      shape`${words("keys values")}(${map})`,
      shape`${words("concat setproduct")}(${list}, ${list})`,
      shape`slice(${list}, ${words("0 0 1")}, ${words("0 1 2")})`,
      shape`range(${several(fc.oneof(SMALL, words("0.5 0.3 -1.5")), 3, 1)})`,
      shape`split(${string}, ${string})`,
      shape`formatlist("%v-%s", ${notNull}, ${notNull})`,
      caught(
        shape`[for k, v in ${fc.oneof(list, map)} : ${words("k v [k,v]")} if ${words("true k!=1")}]`,
      ),
      caught(shape`${any}${words("[*] [*].a .*.a [*][0]")}`),
      shape`(${bool} ? ${list} : ${list})`,
    ),
    map: rule(
      entries(scalar),
      entries(any),
      shape`merge(${several(map)})`,
      shape`zipmap(${list}, ${list})`,
      caught(
        shape`{for k, v in ${fc.oneof(list, map)} : ${words("k v")} => ${words("k v v... k...")}}`,
      ),
      shape`(${bool} ? ${map} : ${map})`,
    ),
  };
});

/** Each kind of generated expression. */
export const EXPRESSIONS = {
  nested: grammar.any,
  formats: shape`format("${VERB}|", ${fc.oneof(NUMBER, NUMBER, STRING, words("true [1,null]"))})`,
  patterns: fc.oneof(
    shape`${words("regex regexall")}(${PATTERN.map(literal)}, ${SUBJECT})`,
    shape`replace(${SUBJECT}, ${PATTERN.map((pattern) => literal(`/${pattern}/`))}, ${strung(words("- $ $$ $0 $1 $2 ${1} $x ${x} a"), 3).map(literal)})`,
  ),
  networks: fc.oneof(
    shape`cidrhost(${NETWORK}, ${fc.oneof(HOST, words("-1 -2 -256 -257"))})`,
    shape`cidrsubnet(${NETWORK}, ${words("0 1 4 8 16 33 70")}, ${HOST})`,
  ),
  encodings: fc.oneof(shape`csvdecode(${CSV})`, shape`jsondecode(${JSON_TEXT})`),
};
