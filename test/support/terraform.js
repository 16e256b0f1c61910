import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { providerMirror, runningProviders } from "./providers.js";

const version = spawnSync("terraform", ["version", "-json"], {
  encoding: "utf8",
  env: { ...process.env, CHECKPOINT_DISABLE: "1" },
});

/** Options for `test()`. With REQUIRE_TERRAFORM=1 the test runs regardless, and so fails. */
export const needsTerraform = {
  skip: version.error && !process.env.REQUIRE_TERRAFORM ? "terraform is not on the PATH" : false,
};

let environment;

/** An environment in which Terraform finds the stand-in providers and asks no registry. */
export function terraformEnvironment() {
  if (environment) return environment;
  if (version.error) throw new Error("terraform is not on the PATH");
  const { platform } = JSON.parse(version.stdout.slice(version.stdout.indexOf("{")));
  const mirror = providerMirror(platform);
  writeFileSync(
    join(mirror, "config.tfrc"),
    `disable_checkpoint = true
     provider_installation {
       filesystem_mirror { path = ${JSON.stringify(mirror)} }
     }`,
  );
  const { NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
  environment = {
    ...inherited,
    CHECKPOINT_DISABLE: "1",
    TF_CLI_CONFIG_FILE: join(mirror, "config.tfrc"),
    TF_DISABLE_PLUGIN_TLS: "1",
    TF_IN_AUTOMATION: "1",
  };
  return environment;
}

/**
 * Real Terraform in `cwd`, after `init`, with `env` on top of its environment. Every method but
 * `run` and `failure` throws if Terraform fails.
 */
export function terraform(cwd, env = {}) {
  const installing = { ...terraformEnvironment(), ...env };
  let running;
  const run = (command, ...args) => {
    if (command !== "init") running ??= { ...installing, ...runningProviders(cwd, installing) };
    const result = spawnSync("terraform", [command, "-no-color", ...args], {
      cwd,
      env: command === "init" ? installing : running,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    return { status: result.status, stdout: result.stdout, text: result.stdout + result.stderr };
  };
  const must = (...args) => {
    const result = run(...args);
    if (result.status !== 0) throw new Error(`terraform ${args.join(" ")}\n${result.text}`);
    return result.stdout;
  };
  must("init", "-input=false");

  return {
    run,
    apply: (...args) => must("apply", "-input=false", "-auto-approve", ...args),

    /** What a plan that must fail prints, on one line, since Terraform wraps text as it likes. */
    failure(...args) {
      const { status, text } = run("plan", "-input=false", ...args);
      if (status === 0) throw new Error(`terraform plan did not fail\n${text}`);
      return text.replace(/\s+/g, " ");
    },

    /** Address -> input, for each terraform_data in the state. */
    inputs() {
      const within = ({ resources = [], child_modules = [] }) => [
        ...resources.filter(({ type }) => type === "terraform_data"),
        ...child_modules.flatMap(within),
      ];
      const resources = within(JSON.parse(must("show", "-json")).values.root_module);
      return Object.fromEntries(resources.map(({ address, values }) => [address, values.input]));
    },

    outputs() {
      const outputs = Object.entries(JSON.parse(must("output", "-json")));
      return Object.fromEntries(outputs.map(([name, { value }]) => [name, value]));
    },

    /** The sorted addresses that a plan would touch, by action. `{}` is an empty plan. */
    plan(...args) {
      const actions = {};
      for (const line of must("plan", "-input=false", "-json", ...args)
        .trim()
        .split("\n")) {
        const { type, change } = JSON.parse(line);
        if (type !== "planned_change") continue;
        actions[change.action] ??= [];
        actions[change.action].push(change.resource.addr);
      }
      for (const addresses of Object.values(actions)) addresses.sort();
      return actions;
    },
  };
}
