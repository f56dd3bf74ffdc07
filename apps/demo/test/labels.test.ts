import { expect, it } from "vitest";
import { foldCaption, namesOf, scoreText } from "../src/labels.js";
import { detours } from "../src/views/detours.js";
import { withFields } from "../src/words.js";

it("writes a score near 1 by its distance from 1, and never as a bare 1", () => {
  const scores = [0.965067, -0.5, 1 - 2.5e-5, 1 + 3e-6, 1, Infinity];
  expect(scores.map(scoreText)).toEqual(["0.9651", "−0.5000", "1−2.500e-5", "1+3.000e-6", "≈ 1", "∞"]);
});

it("adds the id to a label that would name two nodes", () => {
  const nodes = [
    { id: "1", label: "Lyon" },
    { id: "2", label: "Paris" },
    { id: "3", label: "Paris" },
  ];
  expect([...namesOf(nodes).values()]).toEqual(["Lyon", "Paris (2)", "Paris (3)"]);
});

it("names the dialog's fields that would help", () => {
  expect(withFields({ code: "", message: "Choose one.", remedies: [{ option: "sheet" }] })).toBe(
    "Choose one. See “Sheet” under Options in Open.",
  );
});

it("says whether Garg's M is short of 1, past it or already falling", () => {
  expect(foldCaption([0.2, 0.9])).toContain("would fold back");
  expect(foldCaption([0.9, 1.1])).toContain("is past 1");
  expect(foldCaption([0.9, 1.1, 1.05])).toContain("falls after leg 2");
});

it("marks the gap between two detours, where no arc joins them", () => {
  expect(detours(["s", "a", "b", "m", "c", "t"], new Set(["s", "m", "t"]))).toEqual(["a", "b", null, "c"]);
});
