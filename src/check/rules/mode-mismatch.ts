import { blockOf, modeOf, otherMode } from "../../ports/mode.ts";
import { soundMembers } from "../hold-back.ts";
import { portRule } from "../rule.ts";

export const modeMismatch = portRule(function* (ports, subject) {
  for (const { settings, claims } of soundMembers(ports, subject)) {
    const mode = modeOf(settings);
    const block = mode && blockOf(settings, otherMode(mode));
    const modeEntry = settings.get("mode");
    if (!block || !modeEntry) continue;
    const other = otherMode(mode);
    const fault = {
      code: "mode-mismatch",
      message: `${other} has no effect, since the mode is ${mode}`,
    } as const;
    // An anchor's block has other users, so the place to edit is the map that merges it.
    const isMergedIn = claims.some(
      ({ at, settings }) =>
        at.source === block.source &&
        settings.get(other)?.start === block.start &&
        block.start < at.start &&
        at.start < modeEntry.start,
    );
    yield isMergedIn
      ? {
          ...fault,
          at: modeEntry,
          hint: `Write ${other}: null beside it.`,
          related: [{ at: block, message: "<< brings the block in from here" }],
        }
      : {
          ...fault,
          at: block,
          hint: `Remove this block, or set mode: ${other} beside it.`,
          related: [{ at: modeEntry.value, message: "the mode is set here" }],
        };
  }
});
