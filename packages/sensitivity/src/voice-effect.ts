import type { RatedNetwork } from "@ivpf/survey";
import { fold } from "@ivpf/text";
import type { VoiceEffect } from "./result.js";
import type { WhatIf } from "./what-if.js";

/** `peers` are all the raters, or all the criteria, this one included. */
export function voiceEffect(
  { survey }: RatedNetwork,
  name: string,
  peers: readonly string[],
  trial: WhatIf,
): VoiceEffect {
  const { ignored = [], weights = [] } = survey;
  const { proven: first, ...whenWithout } = trial({ ignored: [...ignored, name] });
  // Alone, even a voice that weighs nothing is heard.
  const { proven: second, ...whenAlone } = trial({
    ignored: [...ignored, ...peers.filter((peer) => peer !== name)],
    weights: new Map([...weights].filter(([weighed]) => fold(weighed) !== fold(name))),
  });
  return {
    without: whenWithout.route,
    alone: whenAlone.route,
    whenWithout,
    whenAlone,
    proven: first && second,
  };
}
