import type { Network, NodeInfo } from "@ivpf/graph";
import { spelled } from "@ivpf/text";
import { anyNodeHas, BOUND_NAMES, boundsOf, type Format } from "./format.js";

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const graphml: Format = {
  name: "GraphML",
  forbidden: FORBIDDEN,
  *lines(network: Network): Iterable<string> {
    const { tail, head } = network.arrays;
    const ids = network.nodes.map(escape);
    yield '<?xml version="1.0" encoding="UTF-8"?>';
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
    if (anyNodeHas(network, "label")) yield key("label", "node", "string");
    if (anyNodeHas(network, "position")) yield* ["x", "y"].map((name) => key(name, "node", "double"));
    yield* BOUND_NAMES.map((name) => key(name, "edge", "double"));
    yield '  <graph edgedefault="directed">';
    for (const id of network.nodes) yield node(network.node(id));
    for (let arc = 0; arc < network.arcCount; arc++) {
      const cost = boundsOf(network, arc).map((bound, i) => data(BOUND_NAMES[i], String(bound)));
      yield `    <edge source="${ids[tail[arc]]}" target="${ids[head[arc]]}">${cost.join("")}</edge>`;
    }
    yield "  </graph>";
    yield "</graphml>";
  },
};

function key(name: string, domain: "node" | "edge", type: "string" | "double"): string {
  return `  <key id="${name}" for="${domain}" attr.name="${name}" attr.type="${type}"/>`;
}

function node({ id, label, position }: NodeInfo): string {
  const details =
    (label === undefined ? "" : data("label", label)) +
    (position ? data("x", String(position.x)) + data("y", String(position.y)) : "");
  return details ? `    <node id="${escape(id)}">${details}</node>` : `    <node id="${escape(id)}"/>`;
}

function data(key: string, text: string): string {
  return `<data key="${key}"${text === text.trim() ? "" : ' xml:space="preserve"'}>${escape(text)}</data>`;
}

function escape(text: string): string {
  return text.replace(FORBIDDEN, spelled).replace(/[&<>"\t\n\r]/g, (it) => `&#${it.charCodeAt(0)};`);
}
