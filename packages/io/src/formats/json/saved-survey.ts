import type { Network } from "@ivpf/graph";
import { type Algebra, IvpfnError, type Ivpfn } from "@ivpf/numbers";
import type { Judgement, Point, Rating, Rule, SurveySettings } from "@ivpf/survey";
import { Fault, Refusal } from "../../common/findings.js";
import { MOST_RULES, tooMany } from "../../common/limits.js";
import type { Edge, Graph } from "../graph.js";
import type { Items } from "./long-list.js";
import { idOf, isItems, isList, isObject, type JsonObject, textOf } from "./parse.js";

export const SAVED_LINKS = "/survey/links";

/** The part of the project's JSON that holds the survey, if it has one. */
export function savedSurveyIn(file: JsonObject): JsonObject | undefined {
  return isObject(file.survey) && isItems(file.survey.links) ? file.survey : undefined;
}

export function savedSettings(survey: JsonObject, { defineScale, defaultScale }: Algebra): SurveySettings {
  try {
    const { scale, rules, weights, defaultCost, per } = survey;
    // The built-in words are left to move with the rung, should another be asked for.
    const terms =
      JSON.stringify(scale) === JSON.stringify(defaultScale.terms)
        ? undefined
        : optional(scale, list)?.map(object);
    if ((optional(rules, list)?.length ?? 0) > MOST_RULES) throw tooMany("rule", MOST_RULES);
    return {
      scale:
        terms &&
        defineScale(
          terms.map(({ name, abbreviation, value }) => ({
            name: text(name),
            abbreviation: optional(abbreviation, text),
            value: cost(value),
          })),
        ),
      rules: optional(rules, list)?.map(rule),
      weights: optional(
        weights,
        (it) => new Map(Object.entries(object(it)).map(([name, weight]) => [name, number(weight)])),
      ),
      aggregate: optional(survey.aggregate, (it) => oneOf(it, "average", "geometric")),
      defaultCost: optional(defaultCost, judgement),
      per: optional(per, (it) => ({ attribute: text(object(it).attribute), unit: number(object(it).unit) })),
      space: optional(survey.space, (it) => oneOf(it, "degrees", "plane")),
      crs: optional(survey.crs, text),
      rowName: optional(survey.rowName, text),
    };
  } catch (error) {
    throw error instanceof Fault || error instanceof IvpfnError
      ? new Refusal(error.code, error.message, "survey")
      : error;
  }
}

export function readSavedLinks(survey: JsonObject, graph: Graph): void {
  graph.facts.rated = true;
  graph.findings.unit = "the link from row";
  (survey.links as Items).forEach((item, position) => {
    try {
      graph.addEdge(link(object(item)));
    } catch (error) {
      graph.findings.record(error, `survey.links[${position}]`);
    }
  });
}

/** Whether a file's arcs are those of a network, but for rounding. Having none at all leaves it to the survey. */
export function arcsAgree({ arcs }: JsonObject, { nodes, arcCount, arrays }: Network): boolean {
  if (!isItems(arcs) || arcs.length !== arcCount) return isItems(arcs) && arcs.length === 0;
  return arcs.every((arc, at) => {
    if (!isObject(arc) || arc.from !== nodes[arrays.tail[at]] || arc.to !== nodes[arrays.head[at]])
      return false;
    const bounds = isObject(arc.cost) ? [arc.cost.mu, arc.cost.nu].flat() : [];
    return (
      bounds.length === 4 &&
      bounds.every((bound, i) => Math.abs(Number(bound) - arrays.bounds[4 * at + i]) < 1e-12)
    );
  });
}

function link({ from, to, twoWay, ratings, attributes, shape, share, row }: JsonObject): Edge {
  const part = optional(share, number);
  if (part !== undefined && !(part >= 0 && part <= 1)) throw wrong(share, "a share from 0 to 1");
  return {
    from: idOf(from, "from"),
    to: idOf(to, "to"),
    twoWay: optional(twoWay, (it) => oneOf(it, true, false)),
    ratings: optional(ratings, list)?.map(rating) ?? [],
    attributes: optional(attributes, texts),
    shape: optional(shape, list)?.map(point),
    share: part,
    row: optional(row, number),
  };
}

function rule(value: unknown): Rule {
  const { when, ratings, origin } = object(value);
  return { when: texts(when), ratings: list(ratings).map(rating), origin: optional(origin, text) };
}

function rating(value: unknown): Rating {
  const { cost, rater, criterion } = object(value);
  return { cost: judgement(cost), rater: optional(rater, text), criterion: optional(criterion, text) };
}

function judgement(value: unknown): Judgement {
  return typeof value === "string" ? value : cost(value);
}

/** Whether it is valid is seen when the survey is rated. */
function cost(value: unknown): Ivpfn {
  const [mu, nu] = [object(value).mu, object(value).nu].map((interval) => {
    if (list(interval).length !== 2) throw wrong(interval, "two bounds");
    return [number(list(interval)[0]), number(list(interval)[1])] as const;
  });
  return { mu, nu };
}

function point(value: unknown): Point {
  const [x, y] = list(value);
  return { x: number(x), y: number(y) };
}

function texts(value: unknown): [string, string][] {
  return Object.entries(object(value)).map(([name, it]) => [name, textOf(it)]);
}

function optional<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return value === undefined || value === null ? undefined : read(value);
}

function expecting<T>(what: string, test: (value: unknown) => value is T): (value: unknown) => T {
  return (value) => {
    if (test(value)) return value;
    throw wrong(value, what);
  };
}

const object = expecting("an object", isObject);
const list = expecting("a list", isList);
const text = expecting("a text", (value) => typeof value === "string");
const number = expecting("a number", (value): value is number => Number.isFinite(value));

function oneOf<const T>(value: unknown, ...choices: T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw wrong(value, choices.map((it) => JSON.stringify(it)).join(" or "));
}

function wrong(value: unknown, what: string): Fault {
  return new Fault(
    "bad-graph",
    `Expected ${what}, but found ${JSON.stringify(value)?.slice(0, 60) ?? "nothing"}.`,
  );
}
