import { dijkstra } from "@ivpf/dijkstra";
import { sinks, sources, type Network } from "@ivpf/graph";
import { checkNetwork, ReadError, readScale, type Problem, type ReadOptions } from "@ivpf/io";
import { count } from "@ivpf/text";
import { LIMITS } from "../limits.js";
import { withFields } from "../words.js";
import { draftOf, pack, type Settings } from "../work/work.js";

export interface Upload extends Omit<ReadOptions, "scale"> {
  readonly content: Blob | string;
  readonly scale?: File;
}

export interface Opened {
  readonly packed: string;
  readonly ends: Pick<Settings, "from" | "to">;
  readonly notes: readonly string[];
}

export interface Refused {
  readonly problems: readonly Problem[];
}

export async function read({ content, scale, ...options }: Upload): Promise<Opened | Refused> {
  try {
    const { network, problems, notes } = await checkNetwork(
      typeof content === "string" ? content : await content.arrayBuffer(),
      { ...options, scale: scale && (await readScale(await scale.arrayBuffer(), { name: scale.name })) },
    );
    if (!network) return { problems };
    if (network.arcCount > LIMITS.arcs) return { problems: [tooLarge(network)] };
    return {
      packed: pack(draftOf(network)),
      ends: likelyEnds(network),
      notes: notes.map(withFields),
    };
  } catch (error) {
    if (error instanceof ReadError) return { problems: error.problems };
    throw error;
  }
}

function tooLarge({ arcCount }: Network): Problem {
  const sizes = `This network has ${count(arcCount, "arc")}, and the app holds at most ${count(LIMITS.arcs, "arc")}`;
  return { code: "too-large", message: `${sizes}. The ivpf command can read it.` };
}

/** The only source and the only sink, or else a pair far apart, so that a new network opens with a route. */
function likelyEnds(network: Network): Opened["ends"] {
  if (network.arcCount === 0) return { from: null, to: null };
  const only = (nodes: string[]): string | undefined => (nodes.length === 1 ? nodes[0] : undefined);
  const from = only(sources(network)) ?? network.arc(0).from;
  const { settled } = dijkstra(network, from, { ranking: "score-accuracy" });
  const sink = only(sinks(network));
  return { from, to: sink !== undefined && settled.includes(sink) ? sink : settled[settled.length - 1] };
}
