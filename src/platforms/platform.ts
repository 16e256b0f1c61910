import type { Report } from "../core/diagnostics/report.ts";
import type { Value } from "../core/value.ts";
import type { Platform as PlatformName } from "../network/resolve/model.ts";
import type { Arguments } from "./arguments.ts";
import type { Part, Switch } from "./switch.ts";

/** The way from a switch to the resources of its Terraform provider. */
export interface Platform {
  /** The value of `platform`, and the name of the shipped module. */
  readonly name: PlatformName;
  /** For the root module that `import --out` writes. It reads its login from `environment`. */
  readonly provider: {
    readonly source: string;
    readonly version: string;
    readonly environment: readonly string[];
  };
  /** By the provider's name for each, which is also the name of its table. */
  readonly resourceTypes: Readonly<Record<string, ResourceType>>;
  /**
   * Reports what the provider or the device would refuse, and the settings that no argument holds.
   * It runs for every device in every `lint`, so it makes no rows. `extra` has been checked.
   */
  check(device: Switch, report: Report): void;
}

export interface ResourceType {
  /** All that the module passes. Each row has them all, with null for those that are not set. */
  readonly arguments: Arguments;
  /** Whether each resource has a `shard`. */
  readonly sharded?: true;
  /**
   * The parts of the switch whose `extra` holds arguments of this type. Where a part belongs to
   * several types, each of them takes the arguments that it has.
   */
  partsOf(device: Switch): Iterable<Part>;
  /** Called only on a switch that has passed the checks. */
  resourcesOf(device: Switch): Iterable<Resource>;
}

export interface Resource {
  /** That of the row which it comes from, as in a spec for one switch. The shard's too. */
  readonly key: string;
  readonly shard?: string;
  /** The arguments that follow from the spec's own fields. */
  readonly derived: Readonly<Record<string, Value | undefined>>;
  /** The part whose `extra` goes on top of those. */
  readonly part?: Part;
}
