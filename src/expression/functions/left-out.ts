/** Why a function of Terraform is not offered, as the end of a message, and what to do instead. */
interface Reason {
  readonly why: string;
  /** Without one, the hint is the `load` that replaces the call. */
  readonly hint?: string;
}

const PASS_IT_IN = "Call it in Terraform, and pass the result in vars.";
const ON_THE_ROWS = "Call it in Terraform, on the finished rows.";

const REASONS: readonly (readonly [names: string, Reason])[] = [
  ["file fileexists fileset templatefile", { why: "expressions read no files" }],
  [
    "filebase64 filebase64sha256 filebase64sha512 filemd5 filesha1 filesha256 filesha512",
    {
      why: "expressions read no files",
      hint: `Keep the path in the row, and call it in Terraform. To read a YAML, JSON or CSV file, write load: { hosts: hosts.yaml } in the spec.`,
    },
  ],
  ["abspath pathexpand", { why: "its result depends on the machine", hint: PASS_IT_IN }],
  ["plantimestamp timestamp", { why: "its result depends on the clock", hint: PASS_IT_IN }],
  ["bcrypt", { why: "its result is random", hint: ON_THE_ROWS }],
  [
    "uuid",
    {
      why: "its result is random",
      hint: 'For an id that stays the same, write uuidv5("dns", name).',
    },
  ],
  [
    "rsadecrypt",
    { why: "it needs a private key, which must stay out of a spec", hint: ON_THE_ROWS },
  ],
  [
    "base64gzip",
    { why: "its exact bytes depend on Terraform's own compressor", hint: ON_THE_ROWS },
  ],
  [
    "yamlencode",
    {
      why: "its exact text depends on Terraform's own YAML writer",
      hint: `${ON_THE_ROWS} Or use jsonencode, since JSON is valid YAML.`,
    },
  ],
];

/** The functions of Terraform that are not in the function table. */
export const LEFT_OUT: ReadonlyMap<string, Reason> = new Map(
  REASONS.flatMap(([names, reason]) => names.split(" ").map((name) => [name, reason] as const)),
);
