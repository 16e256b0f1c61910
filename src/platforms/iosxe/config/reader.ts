import { type Source, wholeFile } from "../../../core/source.ts";
import type { ConfigReader } from "../../import/config-reader.ts";
import { parseInterfaceName, VLAN_INTERFACE } from "../interface-names.ts";
import { describe } from "./describe.ts";
import { runStanzas } from "./device.ts";
import { splitConfig } from "./stanzas.ts";

const INTERFACE = /^ *int[a-z]* +(?:range +)?([a-z][a-z-]* ?\d+)[\d/]*(?: *[-,].*)?$/gim;
/** What is left of a config that was cut off before its interfaces, or after their last heading. */
const FRAGMENT = /^(?:Building configuration|Current configuration ?:| *switchport [a-z])/im;

export const IOS_READER: ConfigReader = {
  description: "an IOS or IOS-XE running-config",
  recognises,

  read(source, parent) {
    const report = parent.forStage();
    const config = report.attempt(wholeFile(source.name), "", () => splitConfig(source));
    const device = config && runStanzas(config.stanzas, report);
    return device && !report.failed ? describe(device, source, config.hostname) : undefined;
  },
};

function recognises({ text }: Source): boolean {
  const names = Array.from(text.matchAll(INTERFACE), ([, name = ""]) => name);
  const isPort = (name: string): boolean =>
    (parseInterfaceName(name)?.type ?? VLAN_INTERFACE) !== VLAN_INTERFACE;
  return names.length > 0 ? names.some(isPort) : FRAGMENT.test(text);
}
