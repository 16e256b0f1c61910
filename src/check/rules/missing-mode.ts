import { MODES } from "../../ports/fields.ts";
import { blockOf, modeOf } from "../../ports/mode.ts";
import { soundMembers } from "../hold-back.ts";
import { portRule } from "../rule.ts";
import { Tally } from "../tally.ts";

export const missingMode = portRule((ports, subject) => {
  const tally = new Tally();
  for (const { names, settings } of soundMembers(ports, subject)) {
    const mode = modeOf(settings) ? undefined : MODES.find((block) => blockOf(settings, block));
    const at = mode && blockOf(settings, mode);
    if (!at) continue;
    tally.add([at], names, (folded) => ({
      code: "missing-mode",
      at,
      message: `${mode} has no effect, since no mode is set for ${folded}`,
      hint: `Add mode: ${mode}. A member with no mode has no VLANs.`,
    }));
  }
  return tally.findings();
});
