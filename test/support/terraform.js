import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "./scratch.js";

const version = spawnSync("terraform", ["version", "-json"], {
  encoding: "utf8",
  env: { ...process.env, CHECKPOINT_DISABLE: "1" },
});

/** Options for `test()`. With REQUIRE_TERRAFORM=1 the test runs regardless, and so fails. */
export const needsTerraform = {
  skip: version.error && !process.env.REQUIRE_TERRAFORM ? "terraform is not on the PATH" : false,
};

const STAND_INS = [
  ["hashicorp/external", "2.3.5", "external-provider.js"],
  ["terraform-routeros/routeros", "1.99.1", "device-provider.js"],
  ["ciscodevnet/iosxe", "1.0.0", "device-provider.js"],
];

let environment;

/** An environment in which Terraform finds the stand-in providers and asks no registry. */
export function terraformEnvironment() {
  if (environment) return environment;
  if (version.error) throw new Error("terraform is not on the PATH");
  const { platform } = JSON.parse(version.stdout.slice(version.stdout.indexOf("{")));
  const mirror = scratch();
  for (const [source, release, script] of STAND_INS) {
    const name = source.split("/")[1];
    const folder = join(mirror, "registry.terraform.io", source, release, platform);
    const launcher = join(folder, `terraform-provider-${name}_v${release}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(launcher, `#!/bin/sh\nexec "$STAND_IN_NODE" "$STAND_INS/${script}" ${name}\n`);
    chmodSync(launcher, 0o755);
  }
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
    STAND_IN_NODE: process.execPath,
    STAND_INS: fileURLToPath(new URL(".", import.meta.url)),
  };
  return environment;
}

/**
 * Real Terraform in `cwd`, after `init`, with `env` on top of its environment. Every method but
 * `run` and `failure` throws if Terraform fails.
 */
export function terraform(cwd, env = {}) {
  const run = (command, ...args) => {
    const result = spawnSync("terraform", [command, "-no-color", ...args], {
      cwd,
      env: { ...terraformEnvironment(), ...env },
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
