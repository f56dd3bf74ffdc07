import { brand } from "@ivpf/brand";
import { NetworkBuilder, type NodeInfo } from "@ivpf/graph";
import { LinkTable } from "./storage/link-table.js";
import type { Link, Rating, Survey, SurveySettings } from "./survey.js";

/** A survey of the given links. `nodes` adds labels, positions and nodes that no link touches. */
export function createSurvey(
  links: Iterable<Link>,
  { nodes = [], ...settings }: SurveySettings & { readonly nodes?: Iterable<string | NodeInfo> } = {},
): Survey {
  const builder = new SurveyBuilder();
  for (const node of nodes) builder.addNode(node);
  for (const link of links) builder.addLink(link);
  return builder.build(settings);
}

/** Builds one survey link by link, keeping no object for any of them. */
export class SurveyBuilder {
  static {
    brand(this, "SurveyBuilder");
  }

  readonly #nodes = new NetworkBuilder();
  readonly #links = new LinkTable();

  /** Adds a node, or gives a known one a label or a position. */
  addNode(node: string | NodeInfo): void {
    this.#nodes.addNode(node);
  }

  /** Adds a link, and its nodes if they are new. Returns its position. */
  addLink(link: Link): number {
    const nodes = this.#nodes;
    return this.#links.add(nodes.nodeIndex(String(link.from)), nodes.nodeIndex(String(link.to)), link);
  }

  /** Gives a link one more rating. Returns false, and adds nothing, if it has one by the same voice. */
  addRating(link: number, rating: Rating): boolean {
    return this.#links.rated.add(link, rating);
  }

  /** The survey. Nothing can be added to it afterwards. */
  build(settings: SurveySettings = {}): Survey {
    const nodes = this.#nodes.build();
    return { ...settings, nodes, links: this.#links.seal(nodes) };
  }
}
