import { rankingNamed } from "@ivpf/ranking";
import { sensitivity } from "@ivpf/sensitivity";
import { createSurvey, rate } from "@ivpf/survey";

const said = (P, Q) => Object.entries({ P, Q }).map(([rater, cost]) => ({ rater, cost }));
const survey = createSurvey([
  { from: "a", to: "c", ratings: said("very high", "very low") },
  { from: "a", to: "b", ratings: said("very low", "high") },
  { from: "b", to: "c", ratings: said("very low", "high") },
]);

const { raters } = sensitivity(rate(survey), "a", "c", { ranking: rankingNamed("=muU - nuL") });
const choices = raters.map(({ rater, alone }) => `${rater}: ${alone.path.join(" ")}`);
console.log(choices.sort().join(", "));
