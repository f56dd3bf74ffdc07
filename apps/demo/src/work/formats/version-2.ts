import * as z from "zod/mini";
import { perTopology, type Work } from "../work.js";
import { idAt, point, version1 } from "./version-1.js";

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const amount = z.optional(z.number());
const pair = z.tuple([z.number(), z.number()]);
const texts = z.array(z.tuple([z.string(), z.string()]));
const cost = z.object({ mu: pair, nu: pair });
const judgement = z.union([z.string(), cost]);
const ratings = z.array(z.object({ cost: judgement, rater: text, criterion: text }));
const end = z.nullable(z.union([z.string(), pair]));

/** Frozen: every later release must read it. A change of meaning needs a new version beside this one. */
export const version2 = z.extend(z.pick(version1, { name: true, example: true, edited: true }), {
  settings: z.extend(version1.shape.settings, { from: end, to: end }),
  judging: z.object({
    rung: amount,
    sum: text,
    scale: z.optional(z.array(z.object({ name: z.string(), abbreviation: text, value: cost }))),
    rules: z.optional(z.array(z.object({ when: texts, ratings, origin: text }))),
    weights: z.optional(z.array(z.tuple([z.string(), z.number()]))),
    aggregate: z.optional(z.enum(["average", "geometric"])),
    ignored: z.optional(z.array(z.string())),
    defaultCost: z.optional(judgement),
    per: z.optional(z.object({ attribute: z.string(), unit: z.number() })),
    space: z.optional(z.enum(["degrees", "plane"])),
    crs: text,
    rowName: text,
  }),
  nodes: z.array(z.object({ id: z.string(), label: text, position: z.optional(point), terminal: flag })),
  links: z.array(
    z.object({
      from: z.int(),
      to: z.int(),
      twoWay: flag,
      off: flag,
      ratings: z.optional(ratings),
      attributes: z.optional(texts),
      shape: z.optional(z.array(pair)),
      share: amount,
      row: amount,
    }),
  ),
});

export function fromVersion2({ nodes, links, judging, ...rest }: z.infer<typeof version2>): Work {
  const decoded = links.map(({ from, to, shape, ...link }) => ({
    ...link,
    from: idAt(nodes, from),
    to: idAt(nodes, to),
    ...(shape && { shape: shape.map(([x, y]) => ({ x, y })) }),
  }));
  return { ...rest, draft: { nodes, links: decoded, judging } };
}

const topologyText = perTopology(({ nodes, links }) => {
  const indices = new Map(nodes.map((node, index) => [node.id, index]));
  const encoded = links.map((link) => ({
    ...link,
    from: indices.get(link.from),
    to: indices.get(link.to),
    shape: link.shape?.map(({ x, y }) => [x, y]),
  }));
  return JSON.stringify({ nodes, links: encoded });
});

/** The topology's text is spliced in, so that a large network is not written out afresh for each new setting. */
export function toVersion2({ draft, ...work }: Work, envelope: object): string {
  return `${JSON.stringify({ ...envelope, ...work, judging: draft.judging }).slice(0, -1)},${topologyText(draft).slice(1)}`;
}
