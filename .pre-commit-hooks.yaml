- id: tf-unfold-lint
  name: tf-unfold lint
  description: Checks every spec in the repository. Pass other paths and flags in args.
  entry: tf-unfold lint
  args: ["."]
  language: node
  files: (?i)\.(ya?ml|json|[ct]sv)$
  # A changed layer or data file must be checked through the specs that use it.
  pass_filenames: false

- id: tf-unfold-check
  name: tf-unfold expand --check
  description: Fails if committed JSON is out of date. Pass SPEC, --out and FILE in args.
  entry: tf-unfold expand --check
  language: node
  files: (?i)\.(ya?ml|json|[ct]sv)$
  pass_filenames: false
