import { blockOf, modeOf, otherMode } from "../../ports/mode.ts";
import { soundMembers } from "../hold-back.ts";
import { portRule } from "../rule.ts";

export const modeMismatch = portRule(function* (ports, subject) {
  for (const { settings } of soundMembers(ports, subject)) {
    const mode = modeOf(settings);
    const block = mode && blockOf(settings, otherMode(mode));
    const modeEntry = settings.get("mode");
    if (!block || !modeEntry) continue;
    yield {
      code: "mode-mismatch",
      at: block,
      message: `${otherMode(mode)} has no effect, since the mode is ${mode}`,
      hint: `Remove this block, or set mode: ${otherMode(mode)} beside it.`,
      related: [{ at: modeEntry.value, message: "the mode is set here" }],
    };
  }
});
