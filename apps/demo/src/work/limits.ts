/** The app's size limits, all stated in docs/demo.md. */
export const LIMITS = {
  /** A network with more arcs is left to the command. */
  arcs: 500_000,
  /** With more nodes, a network whose positions are in no real space is drawn as a map all the same. */
  sketchedNodes: 40,
  /** Without positions, a network with more nodes or arcs is drawn in part. */
  drawnNodes: 250,
  drawnArcs: 700,
  /** The legs of one route that such a part shows. */
  drawnLegs: 300,
  /** The iterations of Algorithm 1 that can be stepped through on a network that is drawn in part. */
  steps: 40,
  /** Candidates, over all iterations, in an exported trace. */
  traceRows: 20_000,
  /** Characters of a share link after its `#`. */
  linkLength: 8000,
  /** The values of an attribute for which rules are offered. */
  offeredRules: 200,
  undo: 100,
} as const;
