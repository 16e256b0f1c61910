// The stand-in providers, in place of those of the registry.
import { spawn } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratch } from "./scratch.js";

const STAND_INS = [
  ["hashicorp/external", "2.3.5", "external-provider.js"],
  ["terraform-routeros/routeros", "1.99.1", "device-provider.js"],
  ["ciscodevnet/iosxe", "1.0.0", "device-provider.js"],
].map(([source, release, script]) => ({
  address: `registry.terraform.io/${source}`,
  name: source.split("/")[1],
  release,
  script: join(ROOT, "test/support", script),
}));

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** A new folder from which `terraform init` can install the stand-ins. */
export function providerMirror(platform) {
  const mirror = scratch();
  for (const { address, name, release, script } of STAND_INS) {
    const folder = join(mirror, address, release, platform);
    const launcher = join(folder, `terraform-provider-${name}_v${release}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      launcher,
      `#!/bin/sh\nexec ${quoted(process.execPath)} ${quoted(script)} ${name}\n`,
    );
    chmodSync(launcher, 0o755);
  }
  return mirror;
}

/**
 * Starts the providers that `init` has installed in `cwd`, and gives the variable with which
 * Terraform uses them. It would otherwise start each of them several times for every command.
 */
export function runningProviders(cwd, env) {
  const lockFile = join(cwd, ".terraform.lock.hcl");
  const installed = existsSync(lockFile) ? readFileSync(lockFile, "utf8") : "";
  const running = STAND_INS.filter(({ address }) => installed.includes(address)).map(
    ({ address, name, script }) => {
      const portFile = join(scratch(), "port");
      const options = {
        cwd,
        env: { ...env, PORT_FILE: portFile },
        stdio: ["pipe", "ignore", "inherit"],
      };
      // It ends with its stdin, and so with this process.
      const child = spawn(process.execPath, [script, name], options);
      child.unref();
      child.stdin.unref();
      return { address, portFile, pid: child.pid };
    },
  );
  const entries = running.map(({ address, portFile, pid }) => {
    const Addr = { Network: "tcp", String: `127.0.0.1:${waitFor(portFile)}` };
    return [address, { Protocol: "grpc", ProtocolVersion: 5, Pid: pid, Test: true, Addr }];
  });
  return { TF_REATTACH_PROVIDERS: JSON.stringify(Object.fromEntries(entries)) };
}

/** The tests call Terraform synchronously, so this cannot wait for an event. */
function waitFor(path) {
  for (let tries = 0; tries < 6000; tries++) {
    const text = existsSync(path) && readFileSync(path, "utf8");
    if (text) return text;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  throw new Error("a stand-in provider did not start");
}
