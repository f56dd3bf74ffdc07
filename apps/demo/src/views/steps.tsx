import type { Candidate, Iteration } from "@ivpf/dijkstra";
import { toAdditive, ZERO } from "@ivpf/numbers";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { count } from "@ivpf/text";
import { Icon, IconButton } from "../controls/icon.js";
import { usePaging } from "../controls/pager.js";
import { Progress } from "../controls/progress.js";
import { rankingTitle, scoreSymbol, scoreText } from "../labels.js";
import { frame, goTo, lastStep, playing, playOrPause, step } from "../player.js";
import { trace } from "../results.js";
import { draft, nameOf } from "../state.js";
import type { Trace } from "../worker/search-jobs.js";
import { NoRoute } from "./answer.js";
import { CostText, highlights, PathText } from "./parts.js";

export function StepsView(): JSX.Element {
  const run = trace.value;
  if (!run) return <Progress query={trace} doing="Running Algorithm 1" />;
  const iteration = frame.value?.iteration;
  return (
    <>
      <Player />
      <div class="row spread">
        <h2 aria-live="polite">
          {iteration ? `Iteration ${iteration.number} of ${run.total.toLocaleString("en")}` : "The result"}
        </h2>
        <span class="quiet">Algorithm 1 by {rankingTitle(run.ranking)}</span>
      </div>
      {iteration ? <Working iteration={iteration} ranking={run.ranking} /> : <Result run={run} />}
      <p class="keys quiet">
        <kbd>←</kbd> <kbd>→</kbd> step, <kbd>Space</kbd> plays, <kbd>Home</kbd> and <kbd>End</kbd> jump.
      </p>
    </>
  );
}

function Player(): JSX.Element {
  const [at, last] = [step.value, lastStep.value];
  return (
    <div class="row unbroken player" role="group" aria-label="Player">
      <button class="primary" onClick={playOrPause}>
        <Icon icon={playing.value ? "pause" : "play"} />
        {playing.value ? "Pause" : "Play"}
      </button>
      <IconButton icon="first" label="First step" disabled={at === 0} onClick={() => goTo(0)} />
      <IconButton icon="back" label="Previous step" disabled={at === 0} onClick={() => goTo(at - 1)} />
      <IconButton icon="forward" label="Next step" disabled={at === last} onClick={() => goTo(at + 1)} />
      <IconButton icon="last" label="Last step" disabled={at === last} onClick={() => goTo(last)} />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={at}
        onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
      />
    </div>
  );
}

/** A settled set with more nodes is shown by its latest. */
const MOST_LISTED = 24;

function Working({ iteration, ranking }: { iteration: Iteration; ranking: string }): JSX.Element {
  const { settled, candidates, choice } = iteration;
  const { rows, pager, reveal } = usePaging(candidates, 8);
  useLayoutEffect(() => reveal(candidates.findIndex(({ arc }) => arc === choice.arc)), [iteration]);
  const listed = [...(settled.length > MOST_LISTED ? ["…"] : []), ...settled.slice(-MOST_LISTED).map(nameOf)];
  return (
    <>
      <dl class="working">
        <dt>Settled</dt>
        <dd>{`S = {${listed.join(", ")}}`}</dd>
        <dt>The cut</dt>
        <dd>{count(candidates.length, "arc")} out of S, each added to the cost so far.</dd>
      </dl>
      <table aria-label="Candidates">
        <thead>
          <tr>
            <th>Arc</th>
            <th>Candidate cost</th>
            <th class="number">{scoreSymbol(ranking)}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ arc, from, to, additive, score }) => (
            <tr
              key={arc}
              class={arc === choice.arc ? "chosen" : undefined}
              {...highlights({ path: [from, to], arcs: [arc] })}
            >
              <td>
                <PathText path={[from, to]} />
              </td>
              <td>
                <Sum arc={arc} from={from} />= <CostText of={additive} />
              </td>
              <td class="number">{scoreText(score)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
      <dl class="working">
        <dt>The choice</dt>
        <dd>
          <b>
            <PathText path={[choice.from, choice.to]} />
          </b>{" "}
          scores lowest, so {nameOf(choice.to)} is settled, with {nameOf(choice.from)} as its predecessor.
        </dd>
      </dl>
    </>
  );
}

/** The two costs that a candidate's is the sum of: wᵢ ⊕ cᵢⱼ in the paper. */
function Sum({ arc, from }: Pick<Candidate, "arc" | "from">): JSX.Element | null {
  const soFar = frame.value?.chosen.find(({ to }) => to === from)?.additive ?? toAdditive(ZERO);
  const cost = draft.value.arcs.at(arc)?.cost;
  if (!cost) return null;
  return (
    <small class="sum quiet">
      <CostText of={soFar} precision={2} /> ⊕ <CostText of={toAdditive(cost)} precision={2} />
    </small>
  );
}

function Result({ run: { route, iterations, total } }: { run: Trace }): JSX.Element {
  if (!route) return <NoRoute />;
  return (
    <>
      {iterations.length < total && (
        <p class="note">
          On a network this large only the first {count(iterations.length, "iteration")} of{" "}
          {total.toLocaleString("en")} are shown.
        </p>
      )}
      <p>The target is settled. Its predecessors, followed back to the source, give the route.</p>
      <dl class="working">
        <dt>Route</dt>
        <dd>
          <b>
            <PathText path={route.path} most={15} />
          </b>
        </dd>
        <dt>Cost</dt>
        <dd>
          <CostText of={route.additive} precision={4} />
        </dd>
        <dt>Score</dt>
        <dd>{scoreText(route.score)}</dd>
      </dl>
    </>
  );
}
