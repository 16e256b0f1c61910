name: tf-unfold
description: Lints tf-unfold specs, checks their lock files, and shows what changes in the job summary.
branding:
  icon: check-square
  color: purple

inputs:
  paths:
    description: The folders or specs to check, one on each line.
    default: "."
  exclude:
    description: Patterns of the files and folders to skip, one on each line.
    default: ""
  strict:
    description: Whether a warning fails the job, true or false.
    default: "false"
  vars:
    description: The values of var.NAME for lint and diff, as a JSON object. A lock file has its own.
    default: ""
  base:
    description: The commit to compare with. By default, the base of the pull request or the commit before the push.
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
  working-directory:
    description: The folder of the checkout, if it is not the workspace itself.
    default: "."

# An input reaches the shell only through env, so that none is ever read as code.
runs:
  using: composite
  steps:
    - name: Lint the specs
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_EXCLUDE: ${{ inputs.exclude }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_VARS: ${{ inputs.vars }}
      run: bash "$GITHUB_ACTION_PATH/action/steps.sh" lint

    - name: Check the lock files
      if: ${{ !cancelled() }}
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_EXCLUDE: ${{ inputs.exclude }}
      run: bash "$GITHUB_ACTION_PATH/action/steps.sh" locks

    - name: Write the changes to the job summary
      if: ${{ !cancelled() }}
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_EXCLUDE: ${{ inputs.exclude }}
        INPUT_VARS: ${{ inputs.vars }}
        INPUT_BASE: ${{ inputs.base }}
      run: bash "$GITHUB_ACTION_PATH/action/steps.sh" summary
