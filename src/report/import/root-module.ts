// The Terraform that adopts one device: a call of its platform's module, and the import blocks.
import type { Adoption, Instance } from "../../platforms/import/adoption.ts";
import type { Platform } from "../../platforms/platform.ts";
import { hclString } from "../hcl.ts";

export interface Root {
  readonly platform: Platform;
  /** Of the platform's module and of the spec, from the root's folder and with forward slashes. */
  readonly modulePath: string;
  readonly specPath: string;
  /** In a spec with `devices`. */
  readonly device: string | undefined;
  readonly adoption: Adoption;
}

/** File name -> text. */
export function rootModule(root: Root): Map<string, string> {
  return new Map([
    ["main.tf", main(root)],
    ["versions.tf", versions(root.platform)],
    ["imports.tf", imports(root.adoption)],
  ]);
}

export function addressOf({ type, key, shard }: Instance): string {
  const inShard = shard === undefined ? "" : `module.vlans[${hclString(shard)}].`;
  return `module.switch.${inShard}${type}.this[${hclString(key)}]`;
}

function main({ platform, modulePath, specPath, device }: Root): string {
  const file = `"\${path.module}/${specPath}"`;
  const inputs = device ? `file   = ${file}\n  device = ${hclString(device)}` : `file = ${file}`;
  return `# It reads ${platform.provider.environment.join(", ")} from the environment.
provider "${platform.name}" {}

module "switch" {
  source = ${hclString(modulePath)}

  ${inputs}
}
`;
}

function versions({ name, provider }: Platform): string {
  return `terraform {
  required_version = ">= 1.5"

  required_providers {
    ${name} = {
      source  = "${provider.source}"
      version = "${provider.version}"
    }
  }
}
`;
}

function imports(adoption: Adoption): string {
  const blocks = adoption.imports.map(
    (one) => `\nimport {\n  to = ${addressOf(one)}\n  id = ${hclString(one.id)}\n}\n`,
  );
  return `# What is on the device already. Delete this file after the first apply.\n${blocks.join("")}`;
}
