import { defaultScale } from "@ivpf/numbers";
import { describe, expect, it } from "vitest";
import { addArc, addNode, removeNode, renameNode, splitLink, switchLink } from "../src/work/edits.js";
import { readJudgement } from "../src/work/judgements.js";
import { judge, offerRules, rateRule, removeTerm, renameTerm, weigh } from "../src/work/judging-edits.js";
import { rated } from "../src/work/situation.js";
import { arcNames, paperWork } from "./support.js";

describe("an edit", () => {
  it("that removes a node removes its arcs, and unsets it as an end", () => {
    const work = removeNode("1").apply(paperWork());
    expect(arcNames(work)).toEqual(["2>3", "2>4", "2>5", "3>4", "3>5", "4>6", "5>6"]);
    expect(work.settings).toMatchObject({ from: null, to: "6" });
  });

  it("that renames a node carries its arcs and the ends along", () => {
    const work = renameNode("6", " end ").apply(paperWork());
    expect(arcNames(work).slice(-2)).toEqual(["4>end", "5>end"]);
    expect(work.settings.to).toBe("end");
  });

  it("refuses a name that is empty or taken", () => {
    expect(() => addNode("  ").apply(paperWork())).toThrow("A node needs a name.");
    expect(() => renameNode("1", "2").apply(paperWork())).toThrow("There is already a node “2”.");
  });

  it("that adds an arc finds a node by its label, and makes one that is new", () => {
    const labelled = paperWork({ draft: { nodes: [{ id: "7", label: "Lyon" }], links: [], judging: {} } });
    const work = addArc("Lyon", "Turin", "low").apply(labelled);
    expect(arcNames(work)).toEqual(["7>Turin"]);
    expect(work.draft.nodes.map(({ id }) => id)).toEqual(["7", "Turin"]);
  });

  it("switches off one of two parallel links, in one direction or in both", () => {
    const links = ["ab", "ba", "ab", "ba"].map(([from, to]) => ({ from, to, ratings: [{ cost: "low" }] }));
    const work = paperWork({ draft: { nodes: [{ id: "a" }, { id: "b" }], links, judging: {} } });
    const off = (bothWays: boolean) => arcNames(switchLink(2, { on: false, bothWays }).apply(work));
    expect(off(false)).toEqual(["a>b", "b>a", "a>b off", "b>a"]);
    expect(off(true)).toEqual(["a>b", "b>a", "a>b off", "b>a off"]);
  });
});

describe("an edit of the judgements", () => {
  const street = (kind, length) => ({
    from: "a",
    to: "b",
    twoWay: true,
    attributes: [
      ["highway", kind],
      ["length", length],
    ],
  });
  const streets = paperWork({
    draft: {
      nodes: [{ id: "a" }, { id: "b" }],
      links: [street("path", "50"), street("road", "150"), street("road", "100")],
      judging: {},
    },
  });
  const after = (...edits) => edits.reduce((work, edit) => edit.apply(work), streets);
  const rules = [offerRules("highway"), rateRule(0, [{ cost: "H" }]), rateRule(1, [{ cost: "low" }])];

  it("offers a rule for each value, commonest first and only once, by a fitting length", () => {
    const { judging } = after(offerRules("highway"), offerRules("highway")).draft;
    expect(judging.rules.map(({ when }) => when[0][1])).toEqual(["road", "path"]);
    expect(judging.per).toEqual({ attribute: "length", unit: 1000 });
  });

  it("leaves links unrated until their rule has a word", () => {
    expect([1, 2, 3].map((n) => [...rated(after(...rules.slice(0, n)).draft).unrated])).toEqual([
      [0, 1, 2],
      [0],
      [],
    ]);
  });

  it("renames a word wherever it is used, also by its abbreviation", () => {
    const { network } = rated(after(...rules, renameTerm(3, "busy")).draft);
    expect(network.basis(2)).toMatchObject({ word: "busy", judged: defaultScale.get("high") });
  });

  it("is refused if it leaves the survey unsound", () => {
    expect(() => after(...rules, removeTerm(1))).toThrow(/low/);
    expect(() => after(...rules, rateRule(0, [{ cost: "low", rater: "P" }]), weigh("P", -1))).toThrow(
      /weight/,
    );
    expect(() => judge("", () => ({ rung: 1 })).apply(paperWork())).toThrow(/rung 1/);
  });

  it("keeps the word closed for what is closed", () => {
    expect(() => after(renameTerm(1, "Closed"))).toThrow("kept for links");
    expect(() => after(renameTerm(1, "high"))).toThrow("already has");
  });

  it("lets a rater who has a weight lose their last rating", () => {
    const work = after(...rules, rateRule(0, [{ cost: "low", rater: "P" }]), weigh("P", 3), rateRule(0, []));
    expect([...rated(work.draft).unrated]).toEqual([1, 2]);
  });

  it("splits a two-way link without changing the network", () => {
    const arcs = (work) => [...rated(work.draft).network.arcs()];
    expect(arcs(after(...rules, splitLink(0)))).toEqual(arcs(after(...rules)));
  });
});

it.each(["μ 0.4–0.5 ν 0.3–0.3", "μ 0.4-0.5, ν 0.3", "μ 0.4–0.5ν 0.3", "μ [0.4, 0.5] ν [0.3, 0.3]"])(
  "reads a cost drawn as %s",
  (text) => {
    expect(readJudgement(text, {})).toEqual({ mu: [0.4, 0.5], nu: [0.3, 0.3] });
  },
);
