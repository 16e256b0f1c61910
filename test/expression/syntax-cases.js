import { lines } from "./lines.js";

const ONE_LINE = lines`
  1 + 2 * 3 - 4 / 8 % 3
  core::max(1, 2)
  core :: upper ("a")
  core::max
  core::core::max(1)
  [for core in [1] : true ? core : 2]
  10 - 2 - 3
  - -1
  -2 * -3
  1-1
  !true == false
  1 < 2 == true
  1 < 2 < 3
  true || false && false
  true ? 1 : false ? 2 : 3
  true ? false ? 1 : 2 : 3
  "1" + "2"
  "a" < "b"
  "10" > "9"
  true + 1
  null + 1
  "true" && "1"
  1 && true
  +1
  -7 % 3
  7.5 % -2
  5 % 0
  0.1 + 0.2
  1 / 3
  2 / 3 * 3
  9007199254740991 + 2
  123456789012345678901234567890 * 98765432109876543210
  1e3
  1E-3
  007
  1.
  .5
  1.e2
  1.2.3
  1e
  0x10
  1_000
  1 == 1.0
  1 == "1"
  null == null
  [] == []
  [0] == range(1)
  {a = 1} == {a = 1.0}
  [null] == [null]
  toset([1, 2]) == toset([2, 1])
  "e\u0301" == "é"
  true ? 1 : "a"
  true ? true : "a"
  true ? 1 : true
  true ? 1 : null
  true ? 1 : [][0]
  true ? 1 : "a\${[][0]}"
  true ? [1] : []
  true ? [1] : ["a", "b"]
  true ? [1, "a"] : []
  true ? {a = 1} : {}
  true ? {a = 1} : {b = "x"}
  true ? {a = 1, b = []} : {}
  true ? {a = 1} : {a = "x"}
  true ? [1] : toset(["a"])
  true ? [2, 1, 2] : range(1)
  true ? [] : {}
  "true" ? 1 : 2
  null ? 1 : 2
  "" ? 1 : 2
  "a\n\r\t\"\\\u00e9\U0001F600"
  "\x41"
  "\u12"
  "\ud800"
  "$\${a} %%{b} $ % $$ %%"
  "$$\${1}"
  "$$$\${1}"
  "%%%{"
  "\${1}"
  "\${[1]}"
  "\${null}"
  "\${1}\${2}"
  "a\${null}"
  "a\${[1]}"
  "\${"\${"a"}b"}c"
  " \${~1~} "
  "a \n \${~ 1 ~} \n b"
  "\${""}\${1}"
  "\${}"
  "\${1"
  'a'
  [1, 2,]
  [,]
  [1 2]
  {a = 1, a = 2}
  {a: 1, "b" = 2, ("c") = 3, 4 = 5, true = 6, null = 7,}
  {a-b = 1}.a-b
  {é = 1}.é
  {(null) = 1}
  {([]) = 1}
  {1.50 = 1}
  {"a\${1}" = 1}
  {upper("a") = 1}
  {a = 1 b = 2}
  {for = 1}
  {a = 1, for = 2}
  {if = 1, in = 2}.in
  [for k in ["x"] : {k = 1, (k) = 2}]
  [for k in [{a = "x"}] : {k.a = 1}]
  {}.constructor
  {}["__proto__"]
  {__proto__ = {a = 1}}.a
  [].length
  [1, 2].0
  [[1, 2]].0.1
  [[1, 2]].0[1]
  [{a = 1}].0.a
  {"0" = 1}.0
  [1, 2]["1"]
  [1, 2][-1]
  [1, 2][0.5]
  [1, 2][null]
  [1, 2][true]
  {true = 1}[true]
  {"1" = 1}[1.0]
  "abc"[0]
  toset(["a"])["a"]
  [{a = [1, 2]}, {a = [3, 4]}][*].a[0]
  [{a = [1, 2]}, {a = [3, 4]}].*.a[0]
  [{a = [1, 2]}, {a = [3, 4]}].*.a.0
  [{a = [{b = 1}]}][*].a[*].b
  [{a = [{b = 1}]}].*.a.*.b
  {a = 1}[*].a
  null[*]
  "a"[*]
  toset([2, 1])[*]
  [{a = 1}, {}][*].a
  csvdecode("a\n1")[*].a
  csvdecode("a")[*].a == compact([])
  csvdecode("a")[*].b
  [for v in {b = 1, a = 2} : v]
  [for i, v in ["a", "b"] : "\${i}\${v}" if i > 0]
  [for k, v in toset([2, 1]) : [k, v]]
  [for v, v in ["a"] : v]
  [for x in [[1]] : [for x in x : x + 1]]
  [for x in [1, "a"] : x + 1 if can(x + 1)]
  [for x in null : x]
  [for x in "ab" : x]
  [for x in [1] : x if null]
  [for x in [1] : x if "true"]
  [for x in [1] : x...]
  [for x in [1] : x => x]
  [for true in [1] : true]
  {for x in ["a", "b", "a"] : x => 1...}
  {for x in ["a", "a"] : x => 1}
  {for x in [1, true] : x => x}
  {for x in [null] : x => x}
  {for x in [1] : x}
  max(1, [2, 3]...)
  max(toset([2, 3])...)
  max([1]..., 2)
  max(1...)
  max(1, 2,)
  upper ("a")
  1 /* a */ + /* b */ 2 # c
  1 // c
  (1
  1 +
`;

/** Corners of the syntax and its operators. Terraform gives the expected answers. */
export const SYNTAX_CASES = [
  ...ONE_LINE,
  "1 +\n2",
  "[\n1, # one\n2,\n]",
  "{\na = 1\nb = 2 # two\nc = 3\n}",
  '{\na = 1\n("b") = 2\n}',
  "{a = 1\n-2 = 3}",
  "{a = (1\n-2)}",
  "{\nfor x in [1] :\nx => x\nif true\n}",
  '"${\n1\n}a"',
  '"a\nb"',
];

export const TEMPLATE_CASES = [
  "<<EOT\nEOT\n",
  '<<EOT\n  a \\n "b"\n\n${1} $${c} %%{d}\n  EOT  \n',
  "<<EOT\n${[1]}\nEOT\n",
  "<<EOT\nEOTX\na EOT\n${1}EOT\nEOT\n",
  "<<EOT\r\na\r\nEOT\r\n",
  "<<EOT \na\nEOT\n",
  "<<EOT\na\n",
  '<<"EOT"\na\nEOT\n',
  "<<-EOT\n    a\n\n      b\n  \n\t\t\t${1}\n    EOT\n",
  "<<-EOT\n  a\n${1}\n  EOT\n",
  "<<-EOT\n  %{ for k, v in {b = 1, a = 2} ~}\n  ${k} = ${v}\n  %{ endfor ~}\n  EOT\n",
  "<<-A\n  a ${<<-B\n     A\n     B\n  } c\n  A\n",
  "upper(<<é-1\na\né-1\n)",
  "{\n  a = <<EOT\nx\nEOT\n  b = [<<EOT\ny\nEOT\n  , 1]\n}",
  '"%{ if true }a%{ endif }"',
  '"%{if false}a%{endif}"',
  '"%{ if "false" }a%{ else }${1}%{ endif }"',
  '"%{ if true }a%{ else }${[][0]}%{ endif }"',
  '"%{ if null }a%{ endif }"',
  '"%{ if true }${[1]}%{ endif }"',
  '"%{ if true }a%{ else }b%{ else }c%{ endif }"',
  '"%{ if true }a"',
  '"%{ endif }"',
  '"%{ elseif true }"',
  '"%{ for x in [1] }%{ if true }%{ endfor }%{ endif }"',
  '"%{ for x in [1] }a%{ else }b%{ endfor }"',
  '"%{ for x in [] }a%{ endfor }"',
  '"%{ for x in null }a%{ endfor }"',
  '"%{ for x in [null] }${x}%{ endfor }"',
  '"%{ for k, v in toset(["b", "a"]) }${k}${v}%{ endfor }"',
  '"a \\n %{~ for x in [1, 2] ~} \\n ${x} %{~ endfor }"',
  'true ? 1 : "%{ for x in [[]] }${x}%{ endfor }"',
  '"${ # one\n  1 + // two\n  /* three\n  } */ 2\n}"',
  '{ # one\n  a = 1 // two\n  /* three */ b = [ # four\n    2, /* five */\n  ] # six\n  (upper("c")) = 3\n}',
];
