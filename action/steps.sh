#!/usr/bin/env bash
# The steps of action.yml. It keeps to bash 3.2, which macOS has.
set -eo pipefail

# GitHub drops a summary of more than 1 MiB, and one diff is at most 64,000 bytes.
MOST_SUMMARY_BYTES=950000

tf_unfold() { node "$GITHUB_ACTION_PATH/dist/tf-unfold.cjs" "$@"; }

paths=() excludes=() vars=()
while IFS= read -r line; do [[ -z $line ]] || paths+=("$line"); done <<<"$INPUT_PATHS"
while IFS= read -r line; do [[ -z $line ]] || excludes+=("--exclude=$line"); done <<<"$INPUT_EXCLUDE"
[[ -z $INPUT_VARS ]] || vars=("--vars=$INPUT_VARS")

lint() {
  local strict=()
  case $INPUT_STRICT in
    true) strict=(--strict) ;;
    false) ;;
    *) echo "::error::The input strict must be true or false." && return 2 ;;
  esac
  tf_unfold lint --format github "${strict[@]}" "${excludes[@]}" "${vars[@]}" -- "${paths[@]}"
}

locks() {
  # A spec need not have a lock, so it stands for those in its folder.
  local path folders=()
  for path in "${paths[@]}"; do
    if [[ -f $path ]]; then folders+=("$(dirname -- "$path")"); else folders+=("$path"); fi
  done
  tf_unfold lock --check "${excludes[@]}" -- "${folders[@]}" && return
  echo "::error title=Stale lock file::Run tf-unfold lock . and commit the result. The log of this step names each file."
  return 1
}

# The specs in the folder $1, whether or not they have errors. A path may be missing on one side.
specs_in() (
  cd "$1" 2>/dev/null || return 0
  local path found=()
  for path in "${paths[@]}"; do [[ ! -e $path ]] || found+=("$path"); done
  [[ ${#found[@]} == 0 ]] || tf_unfold lint --format specs "${excludes[@]}" -- "${found[@]}" || true
)

# The section of the spec $1, whose old version is below $2. It is empty if no row changes.
section() {
  local old=$2/$1 new=$1 changes
  [[ -e $old ]] || old=$scratch/none.yaml
  [[ -e $new ]] || new=$scratch/none.yaml
  compare() { tf_unfold diff --format markdown --exit-code "$@" -- "$old" "$new" 2>"$scratch/log"; }

  changes=$(compare "${vars[@]}") && return
  # The variables are for all the specs, and diff refuses one that neither side takes.
  if [[ -z $changes && ${#vars[@]} != 0 ]] && grep -q 'neither declares nor reads' "$scratch/log"; then
    changes=$(compare) && return
  fi
  cat "$scratch/log" >&2
  printf '<h3><code>%s</code></h3>\n\n%s\n\n' \
    "$(sed 's/&/\&amp;/g; s/</\&lt;/g' <<<"$1")" \
    "${changes:-It cannot be compared, since one of its versions has errors. See the log.}"
}

# Unpacks the base commit into $1. It changes neither the index nor the files of the checkout.
unpack_base() {
  local commit
  commit=$(git rev-parse --quiet --verify --end-of-options "$INPUT_BASE^{commit}") || {
    git fetch --quiet --no-tags --depth=1 --end-of-options origin "$INPUT_BASE" && commit=FETCH_HEAD
  } || return
  GIT_INDEX_FILE=$scratch/index git read-tree "$commit" &&
    GIT_INDEX_FILE=$scratch/index git -C "./$(git rev-parse --show-cdup)" checkout-index --all --prefix="$1/"
}

changes() {
  # The first push of a branch has a base of zeros.
  if [[ $INPUT_BASE =~ ^0*$ ]]; then
    echo "There is no base commit to compare with."
    return
  fi
  if ! unpack_base "$scratch/base"; then
    echo "::warning::The base commit cannot be fetched. Give actions/checkout fetch-depth: 0." >&2
    echo "The base commit cannot be fetched, so nothing was compared."
    return
  fi
  local base spec
  base=$scratch/base/$(git rev-parse --show-prefix)
  echo '{}' >"$scratch/none.yaml"
  : >"$scratch/sections"
  { specs_in "$base" && specs_in .; } | sort -u | while IFS= read -r spec; do
    section "$spec" "$base" >"$scratch/section"
    if (($(cat "$scratch/sections" "$scratch/section" | wc -c) < MOST_SUMMARY_BYTES)); then
      cat "$scratch/section" >>"$scratch/sections"
    else
      cat "$scratch/section" >&2
      touch "$scratch/cut"
    fi
  done
  if [[ -s $scratch/sections ]]; then cat "$scratch/sections"; else echo "No row changes."; fi
  [[ ! -e $scratch/cut ]] || echo "**More specs change than fit here. The log has the rest.**"
}

summary() {
  scratch=$(mktemp -d "$RUNNER_TEMP/tf-unfold.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  printf '## tf-unfold\n\n' >>"$GITHUB_STEP_SUMMARY"
  changes >>"$GITHUB_STEP_SUMMARY"
}

"$1"
