import { situationOf, type Situation } from "../work/situation.js";
import { unpack, type Draft, type Ends, type Judging } from "../work/work.js";

/** What this worker's jobs are about. Its topology is sent once, however many edits and questions follow. */
export let draft: Draft = { nodes: [], links: [], judging: {} };
export let network: Situation["network"];
export let avoid: Situation["avoid"];

export function load(packed: string | null, judging: Judging, ends: Ends): void {
  draft = { ...(packed === null ? draft : unpack(packed)), judging };
  ({ network, avoid } = situationOf(draft, ends));
}
