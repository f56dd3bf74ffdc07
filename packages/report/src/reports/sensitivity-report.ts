import type { Route } from "@ivpf/dijkstra";
import type { Network } from "@ivpf/graph";
import type { ArcMargin, Change, RuleMargin, Sensitivity, VoiceEffect } from "@ivpf/sensitivity";
import { isRated } from "@ivpf/survey";
import { count, percent, voiceName } from "@ivpf/text";
import type { Block, Field, Line, Report, Span } from "../report.js";
import { wordsOf } from "../streets/words.js";
import { settingBlocks } from "./setting-blocks.js";
import { noteBlocks, type ReportOptions } from "./parts.js";
import { RouteNames } from "./route-names.js";
import { routeFacts } from "./route-report.js";
import { arcName, formatFactor, ruleSubject, summariseSensitivity } from "./sensitivity-words.js";

/** The most arcs off the route to list, unless they were asked for. */
const MOST_OFF_ROUTE = 15;
const NONE: Span = { tone: "faint", text: "–" };
const HEADER = [
  "kind",
  "name",
  "arc",
  "from",
  "to",
  "on_route",
  "factor",
  "word",
  "change",
  "share",
  "proven",
  "instead",
];

export interface SensitivityReportOptions extends ReportOptions {
  /** The arcs off the route that were asked for, all of which are listed. */
  readonly arcs?: readonly number[];
}

/** The result of `sensitivity`: one sentence, and then the rules, raters and arcs, each with the most fragile first. */
export function sensitivityReport(
  network: Network,
  result: Sensitivity,
  options: SensitivityReportOptions = {},
): Report {
  const names = new RouteNames(network, [
    result.route,
    ...result.arcs.flatMap(({ instead }) => instead ?? []),
  ]);
  return {
    blocks: [
      { paragraph: { tone: "strong", text: summariseSensitivity(network, result) } },
      routeFacts(network, result.route, names, options.ranking),
      ...marginBlocks(network, result, names, options.arcs),
      ...settingBlocks(network, options.avoid),
      ...noteBlocks([{ notes: [...result.route.notes, ...result.notes] }]),
      ...names.footnote(),
    ],
    sheet: { header: HEADER, rows: rows(network, result) },
  };
}

export function marginBlocks(
  network: Network,
  result: Sensitivity,
  names: RouteNames,
  asked: readonly number[] = [],
): Block[] {
  const voices = (title: string, effects: readonly (readonly [string, VoiceEffect])[]): Block[] =>
    section(
      title,
      [{ title: "" }, { title: "Without" }, { title: "Alone" }],
      effects.map(([name, it]) => [marked(name, it), changeCell(it.whenWithout), changeCell(it.whenAlone)]),
    );
  const off = result.arcs.filter(({ onRoute }) => !onRoute);
  const shown = off.filter(
    ({ arc, factor }, place) => asked.includes(arc) || (factor !== null && place < MOST_OFF_ROUTE),
  );
  const useless = off.filter((it) => it.factor === null && !shown.includes(it)).length;
  const further = off.length - shown.length - useless;
  const rest = [
    further > 0 && `${further} would have to be cheaper still`,
    useless > 0 && `${useless} would be of no use even if free`,
  ].filter(Boolean);
  return [
    ...ruleBlocks(network, result.rules),
    ...voices(
      "Raters",
      result.raters.map((it) => [it.rater, it]),
    ),
    ...voices(
      "Criteria",
      result.criteria.map((it) => [it.criterion, it]),
    ),
    ...section(
      "Where the ratings differ most",
      [{ title: "Arc" }, { title: "" }, { title: "Ratings", wraps: true }],
      result.disagreements.map(({ arc, onRoute }) => [
        arcName(network, arc),
        onRoute ? "on the route" : "near it",
        ratingsOf(network, arc),
      ]),
    ),
    ...arcBlocks(
      network,
      "Arcs on the route",
      result.arcs.filter(({ onRoute }) => onRoute),
      result.route,
      names,
    ),
    ...arcBlocks(network, "Arcs off the route", shown, result.route, names),
    ...(rest.length > 0
      ? [
          {
            paragraph: { tone: "faint", text: `Of the other arcs off the route, ${rest.join(", and ")}.` },
          } as const,
        ]
      : []),
    ...(result.arcs.length > 0
      ? [
          {
            paragraph: {
              tone: "faint",
              text: "A factor is the multiple of an arc's cost at which the route changes, if all else stays as it is.",
            },
          } as const,
        ]
      : []),
  ];
}

function section(
  heading: string,
  columns: Extract<Block, { columns: unknown }>["columns"],
  rows: Line[][],
): Block[] {
  return rows.length > 0 ? [{ heading }, { columns, rows }] : [];
}

function marked(name: string, { proven }: { proven: boolean }): Line {
  return proven ? name : [`${name} `, { tone: "warning", text: "(not proven)" }];
}

function changeCell({ route, differs, share }: Change): Line {
  if (!route) return { tone: "warning", text: "no route" };
  return differs ? { tone: "warning", text: `${percent(share)} of the route changes` } : "the same route";
}

function ratingsOf(network: Network, arc: number): string {
  const ratings = isRated(network) ? network.basis(arc).ratings : [];
  return ratings
    .map(
      ({ cost, ...voice }) =>
        `${voiceName(voice)}: ${typeof cost === "string" ? cost : `μ ${cost.mu.join("–")}, ν ${cost.nu.join("–")}`}`,
    )
    .join("; ");
}

function ruleBlocks(network: Network, margins: readonly RuleMargin[]): Block[] {
  const rules = (isRated(network) && network.survey.rules) || [];
  const cell = (word: string | null, change: Change | null): Line =>
    word && change ? `${word} (${percent(change.share)})` : NONE;
  const blocks = section(
    "Rules",
    [{ title: "Rule" }, { title: "Word" }, { title: "Changes if up to" }, { title: "Changes if down to" }],
    margins.map((it) => [
      marked(ruleSubject(rules[it.rule]), it),
      it.word ?? NONE,
      cell(it.up, it.whenUp),
      cell(it.down, it.whenDown),
    ]),
  );
  const changes = margins.some(({ up, down }) => up ?? down);
  return changes
    ? [
        ...blocks,
        { paragraph: { tone: "faint", text: "In brackets is how much of the route then changes." } },
      ]
    : blocks;
}

function arcBlocks(
  network: Network,
  heading: string,
  margins: readonly ArcMargin[],
  route: Route,
  names: RouteNames,
): Block[] {
  const worded = margins.some(({ arc }) => wordsOf(network, arc) !== "");
  // On a map, the arcs of one street that have the same way round are one row, with the least factor.
  const groups = new Map<string, ArcMargin[]>();
  for (const margin of margins) {
    const key = names.byStreet
      ? `${arcName(network, margin.arc)} ${wordsOf(network, margin.arc)} ${margin.instead?.arcs.join()}`
      : `${margin.arc}`;
    groups.set(key, [...(groups.get(key) ?? []), margin]);
  }
  const rows = Array.from(groups.values(), ([margin, ...others]): Line[] => {
    const { arc, factor, needed, onRoute, word, instead } = margin;
    const name =
      arcName(network, arc) +
      (names.byStreet ? "" : names.mark(arc)) +
      (others.length > 0 ? ` (${count(others.length + 1, "arc")})` : "");
    const none = needed ? "every route needs it" : onRoute ? "no cost is too high" : "of no use even if free";
    return [
      marked(name, margin),
      factor === null ? NONE : formatFactor(factor),
      ...(worded ? [wordsOf(network, arc), word ?? NONE] : []),
      instead ? names.pathBeside(instead, route) : { tone: "faint", text: none },
    ];
  });
  const words = worded ? [{ title: "Word" }, { title: margins[0].onRoute ? "Given up at" : "Used at" }] : [];
  return section(
    heading,
    [{ title: "Arc" }, { title: "Factor", align: "right" }, ...words, { title: "Then", wraps: true }],
    rows,
  );
}

function rows(network: Network, { arcs, rules, raters, criteria, disagreements }: Sensitivity): Field[][] {
  const way = (route: Route | null | undefined): Field => route?.path.join(" -> ") ?? null;
  const about = (arc: number, onRoute: boolean): Field[] => [
    { full: arc },
    network.arc(arc).from,
    network.arc(arc).to,
    onRoute,
  ];
  const what = (
    kind: string,
    name: string,
    word: Field,
    how: string,
    change: Change | null,
    proven: boolean,
  ): Field[] => [
    ...[kind, name, null, null, null, null, null, word, how],
    ...[change?.share ?? null, proven, way(change?.route)],
  ];
  const voice = (kind: string, name: string, it: VoiceEffect): Field[][] => [
    what(kind, name, null, "without", it.whenWithout, it.proven),
    what(kind, name, null, "alone", it.whenAlone, it.proven),
  ];
  const subject = (rule: number): string =>
    isRated(network) && network.survey.rules ? ruleSubject(network.survey.rules[rule]) : "";
  return [
    ...rules.flatMap((it) => [
      what("rule", subject(it.rule), it.up, "up", it.whenUp, it.proven),
      what("rule", subject(it.rule), it.down, "down", it.whenDown, it.proven),
    ]),
    ...raters.flatMap((it) => voice("rater", it.rater, it)),
    ...criteria.flatMap((it) => voice("criterion", it.criterion, it)),
    ...disagreements.map(({ arc, onRoute }) => [
      "disagreement",
      arcName(network, arc),
      ...about(arc, onRoute),
      null,
      ratingsOf(network, arc),
      null,
      null,
      null,
      null,
    ]),
    ...arcs.map((it) => [
      "arc",
      arcName(network, it.arc),
      ...about(it.arc, it.onRoute),
      it.factor,
      it.word,
      it.needed ? "needed" : it.onRoute ? "up" : "down",
      null,
      it.proven,
      way(it.instead),
    ]),
  ];
}
