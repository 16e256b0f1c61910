# Every hook has always_run, since pre-commit leaves deleted files out of the list that "files"
# filters. None takes file names: a layer or data file is checked through the specs that use it.

- id: tf-unfold-lint
  name: tf-unfold lint
  description: Checks every spec in the repository. Pass other paths and flags in args.
  entry: tf-unfold lint
  args: ["."]
  language: node
  always_run: true
  pass_filenames: false

- id: tf-unfold-lock
  name: tf-unfold lock
  description: Refreshes every lock file in the repository. Pass other paths, or --check, in args.
  entry: tf-unfold lock
  args: ["."]
  language: node
  always_run: true
  pass_filenames: false

- id: tf-unfold-check
  name: tf-unfold expand --check
  description: Fails if committed JSON is out of date. Pass SPEC, --out and FILE in args.
  entry: tf-unfold expand --check
  language: node
  always_run: true
  pass_filenames: false
