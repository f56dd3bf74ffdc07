import { gridNetwork, paperNetwork, type Network } from "@ivpf/graph";
import fourNodes from "../../../../examples/four-nodes.csv?raw";
import supply from "../../../../examples/supply.csv?raw";
import townRules from "../../../../examples/town-rules.csv?raw";
import town from "../../../../examples/town.geojson?raw";
import { draftOfArcs } from "../work/judgements.js";
import { DEFAULT_SETTINGS, type Judging, type Draft, type Settings, type Work } from "../work/work.js";

export interface Example {
  /** Saved work and share links refer to it. */
  readonly id: string;
  readonly name: string;
  /** A few words for the menu. */
  readonly summary: string;
  /** What to look at, shown above the drawing. */
  readonly story: string;
  readonly settings: Partial<Settings>;
  /** The network, or the text of a file that holds it. */
  readonly source: (() => Network) | string;
  readonly judging?: Judging;
}

const paper = {
  id: "paper",
  name: "The paper's network",
  summary: "The worked example, with six nodes",
  story:
    "Each arc's cost is a judgement with room for doubt: μ is how far the arc is held to be costly, ν how far it is held not to be. Which route costs least?",
  settings: { from: "1", to: "6" },
  source: paperNetwork,
} satisfies Example;

export const EXAMPLES: readonly Example[] = [
  paper,
  {
    id: "four-nodes",
    name: "Where Algorithm 1 fails",
    summary: "Four nodes are enough",
    story:
      "The paper's Algorithm 1 keeps only the best route to m. But the best route to t begins with the other one. Steps shows the moment that it is lost.",
    settings: { from: "s", to: "t" },
    source: fourNodes,
  },
  {
    id: "supply",
    name: "A supply network",
    summary: "Made up, and rated in words by three raters",
    story:
      "A made-up network. Three made-up raters gave each arc a word from “very low” to “very high”, and its cost is the average of the three.",
    settings: { from: "Factory", to: "City store" },
    source: supply,
  },
  {
    id: "town",
    name: "A town on a map",
    summary: "Made up; its kinds of street are rated by rules",
    story:
      "A made-up town, rated for cycling by its kinds of street. How sure shows which rule the route rests on.",
    settings: { from: "Station", to: "School" },
    source: town,
    judging: {
      per: { attribute: "length", unit: 1000 },
      rules: townRules
        .trim()
        .split("\n")
        .slice(1)
        .map((row) => row.trim().split(","))
        .map(([kind, cost]) => ({ when: [["highway", kind]], ratings: [{ cost }] })),
    },
  },
  {
    id: "city",
    name: "A city with a detour",
    summary: "Generated; Garg's M takes the long way round",
    story:
      "A generated street grid. Once Garg's M passes 1 it falls as a route gets costlier, so Algorithm 1 is rewarded for wandering. Try another ranking.",
    settings: { from: "39", to: "46", ranking: "garg-m", method: "dijkstra" },
    source: () => gridNetwork({ rows: 7, columns: 12, seed: 2, costs: "terms" }),
  },
];

/** `read` turns a file's text into a draft. If it gives null, so does this. */
export async function exampleWork(
  example: Example,
  read: (text: string) => Promise<Draft | null>,
): Promise<Work | null> {
  const draft =
    typeof example.source === "string" ? await read(example.source) : draftOfArcs(example.source());
  return draft && workOf(example, draft);
}

export function openingWork(): Work {
  return workOf(paper, draftOfArcs(paper.source()));
}

function workOf({ id, name, settings, judging }: Example, draft: Draft): Work {
  const end = (named: Settings["from"] = null): Settings["from"] =>
    draft.nodes.find(({ label }) => label === named)?.id ?? named;
  return {
    ...{ name, example: id, edited: false },
    draft: { ...draft, judging: { ...draft.judging, ...judging } },
    settings: { ...DEFAULT_SETTINGS, ...settings, from: end(settings.from), to: end(settings.to) },
  };
}
