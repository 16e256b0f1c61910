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

const BASE64 = strung(words("YQ== YWI= YWJj w6k= // = A \\n -"), 3).map((text) => `"${text}"`);
const PATH = strung(words("a b.c / / . .."), 6).map(literal);

const TIMESTAMP = shape`"${words("2020 2021 1969 0001 9999")}-${words("01 02 02 12 12 13")}-${words("01 09 28 29 31")}T${words("00 09 12 13 23 23 24")}:${words("00 59")}:${words("00 07 59")}${fc.constantFrom("", "", ".5", ".9999999999")}${words("Z Z +00:00 -08:00 +05:45")}"`;
const DURATION = shape`"${fc.constantFrom("", "", "-", "+")}${strung(shape`${words("0 1 90 007 1.5 .25 2. 100000")}${words("h h m s ms us µs ns d")}`, 2)}"`;
const DATE_FORMAT = strung(
  words("YYYY YY M MMM DD EEEE h HH aa mm s Z ZZZ - - : 'T' '' ' x"),
  4,
).map(literal);

const YAML_SCALAR =
  words(`a y No on ~ null true tRue 1 010 -5 +1 1. .5 1.50 1e3 1_000 0x1F 0o17 0b1 -0x1
  1:30 .nan 10.0.0.1 2020-1-2 2020-02-30 2001-12-14t21:59:43.10-05:00 '1' "yes" 'a' "" YQ== é`);
const YAML_NODE = shape`${fc.oneof(
  { arbitrary: fc.constant(""), weight: 4 },
  words("!!str !!int !!float !!bool !!null !!timestamp !!binary &x").map((tag) => `${tag} `),
)}${YAML_SCALAR}`;
const YAML_TEXT = fc
  .oneof(
    YAML_NODE,
    shape`[${several(YAML_NODE)}]`,
    shape`${YAML_NODE}: ${YAML_NODE}\n${YAML_NODE}:\n  - ${YAML_NODE}`.map((text) =>
      text.replaceAll("\\n", "\n"),
    ),
    shape`{a: &m {k: ${YAML_NODE}}, b: {${several(fc.oneof(fc.constant("<<: *m"), shape`${words("k j")}: ${YAML_NODE}`))}}}`,
  )
  .map(literal);

/** Balanced directives, with strip markers and white space of every kind around them. */
function templateBody(lineBreak) {
  const strip = fc.constantFrom("", "", "~");
  const tag = (sign, content) => shape`${fc.constant(sign)}{${strip} ${content} ${strip}}`;
  const directive = (text) => tag("%", fc.constant(text));
  const text = fc.constantFrom(
    "a",
    " ",
    "  ",
    "\t",
    lineBreak,
    lineBreak,
    `${lineBreak}  `,
    `${lineBreak}    `,
  );
  return fc.letrec((tie) => ({
    body: strung(tie("part"), 5),
    part: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: text, weight: 10 },
      { arbitrary: tag("$", words('1 "b"')), weight: 2 },
      shape`${tag(
        "%",
        words("true false").map((test) => `if ${test}`),
      )}${tie("body")}${fc.oneof(fc.constant(""), shape`${directive("else")}${tie("body")}`)}${directive("endif")}`,
      shape`${directive("for x in [1, 2]")}${tie("body")}${directive("endfor")}`,
    ),
  })).body;
}

const HEREDOC = fc
  .tuple(words("<<EOT <<-EOT <<-EOT"), fc.constantFrom("", "  ", "    "), templateBody("\n"))
  .map(([opening, indent, body]) => `${opening}\n${indent}${body}\n  EOT\n`);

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
      shape`one(${list})`,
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

const CHARSET = words("UTF-8 UTF-16 UTF-16LE UTF-16BE latin1 windows-1252").map(literal);
const COLLECTION = shape`${fc.constantFrom("", "", "toset", "tolist")}([${fc.oneof(
  ...[
    "1 2 10",
    '"a" "1" "true"',
    "true false",
    '1 "1" true',
    '[] [1] ["1"]',
    '{a=1} {a="1"} {b=2}',
  ].map((items) => several(words(items))),
)}])`;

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
    shape`cidrnetmask(${NETWORK})`,
    shape`cidrsubnets(${words('"10.0.0.0/8" "192.168.1.77/24" "fd00::/48"')}, ${several(words("0 1 2 2 3 8 33"), 4)})`,
  ),
  encodings: fc.oneof(shape`csvdecode(${CSV})`, shape`jsondecode(${JSON_TEXT})`),
  yaml: shape`yamldecode(${YAML_TEXT})`,
  templates: fc.oneof(HEREDOC, HEREDOC, shape`"${templateBody("\\n")}"`),
  times: fc.oneof(
    shape`timeadd(${TIMESTAMP}, ${DURATION})`,
    shape`timecmp(${TIMESTAMP}, ${TIMESTAMP})`,
    shape`formatdate(${DATE_FORMAT}, ${TIMESTAMP})`,
  ),
  strings: fc.oneof(
    shape`${words("chomp strrev urlencode base64encode base64sha256 base64sha512 sha512")}(${STRING})`,
    shape`${words("basename dirname")}(${PATH})`,
    shape`trim(${STRING}, ${STRING})`,
    shape`indent(${SMALL}, ${STRING})`,
    shape`uuidv5("${words("dns url oid x500")}", ${STRING})`,
    shape`base64decode(${BASE64})`,
    shape`textdecodebase64(${BASE64}, ${CHARSET})`,
    shape`textencodebase64(${STRING}, ${CHARSET})`,
  ),
  numbers: fc.oneof(
    shape`pow(${words("0 1 2 3 10 -2 0.5 1.1 2.675 0.1")}, ${words("0 1 2 3 7 15 -1 -3 0.5")})`,
    shape`log(${NUMBER}, ${words("2 3 10 16 1.5")})`,
    shape`signum(${NUMBER})`,
    shape`parseint("${strung(words("0 1 7 9 f F z Z -"), 12)}", ${words("2 10 16 36 37 62")})`,
  ),
  collections: fc.oneof(
    shape`${words("setunion setintersection setsubtract")}(${COLLECTION}, ${COLLECTION})`,
    shape`${words("tolist alltrue anytrue one")}(${COLLECTION})`,
    shape`coalescelist(${several(COLLECTION, 3, 1)})`,
    shape`chunklist(${COLLECTION}, ${SMALL})`,
    shape`matchkeys(${COLLECTION}, ${COLLECTION}, ${COLLECTION})`,
    shape`${words("tomap transpose")}({${several(shape`${KEY} = ${COLLECTION.filter((text) => text !== "toset([])")}`)}})`,
  ),
};
