import { wholeFile } from "../../../core/source.ts";
import type { ConfigReader } from "../../import/config-reader.ts";
import { describe } from "./describe.ts";
import { runStanzas } from "./device.ts";
import { splitConfig } from "./stanzas.ts";

export const IOS_READER: ConfigReader = {
  description: "an IOS or IOS-XE running-config",

  recognises: ({ text }) =>
    /^ *(?:int(?:erface)? +(?:range +)?[a-z][a-z-]* ?\d|vlan \d[\d,-]*$|switchport [a-z]|Building configuration|Current configuration ?:)/im.test(
      text,
    ),

  read(source, parent) {
    const report = parent.forStage();
    const config = report.attempt(wholeFile(source.name), "", () => splitConfig(source));
    const device = config && runStanzas(config.stanzas, report);
    return device && !report.failed ? describe(device, source, config.hostname) : undefined;
  },
};
