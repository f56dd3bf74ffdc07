import type { Route } from "@ivpf/dijkstra";
import type { JSX } from "preact";
import { count } from "@ivpf/text";
import { Icon } from "../controls/icon.js";
import { Progress } from "../controls/progress.js";
import { rankingTitle, routeCaption, scoreText } from "../labels.js";
import { answer, rival } from "../results.js";
import { draft, nameOf, question } from "../state.js";
import { CostText, Notes, PathText } from "./parts.js";

export function Answer(): JSX.Element {
  const route = answer.value;
  return (
    <section class="answer card" aria-label="Answer" aria-live="polite">
      {route ? (
        <Found route={route} />
      ) : route === null ? (
        <NoRoute />
      ) : (
        <Progress query={answer} doing="Searching" />
      )}
    </section>
  );
}

export function NoRoute(): JSX.Element | null {
  const asked = question.value;
  const off = draft.value.arcs.filter((arc) => arc.off).length;
  return (
    asked && (
      <p class="progress">
        There is no route from {nameOf(asked.from)} to {nameOf(asked.to)}
        {off > 0 ? `, with ${count(off, "arc")} switched off.` : "."}
      </p>
    )
  );
}

function Found({ route }: { route: Route }): JSX.Element {
  const other = rival.value;
  return (
    <>
      <div class="row">
        <p class="headline">
          <PathText path={route.path} />
        </p>
        <span class={route.optimal ? "badge good" : "badge doubt"}>
          {route.optimal && <Icon icon="check" />}
          {route.optimal ? "proven best" : "not proven best"}
        </span>
      </div>
      <dl class="facts">
        <div>
          <dt>Cost ⟨μ, ν⟩</dt>
          <dd>
            <CostText of={route.additive} precision={4} />
          </dd>
        </div>
        <div>
          <dt>Score, lower is better</dt>
          <dd>
            {scoreText(route.score)} <small class="quiet">by {rankingTitle(route.ranking)}</small>
          </dd>
        </div>
        <div>
          <dt>Length</dt>
          <dd>{count(route.arcs.length, "arc")}</dd>
        </div>
      </dl>
      {other && (
        <div class="disagreement">
          <p>
            <b>{routeCaption(other.route)}:</b> <PathText path={other.route.path} />{" "}
            <span class="quiet">({count(other.route.arcs.length, "arc")})</span>
          </p>
          <p>{other.explanation}</p>
        </div>
      )}
      {other === null && route.method === "dijkstra" && (
        <p class="note">The exact search finds the same route.</p>
      )}
      <Progress query={rival} doing="Comparing the two methods" idle="" />
      <Notes notes={route.notes} />
    </>
  );
}
