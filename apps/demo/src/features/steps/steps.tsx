import type { Candidate, Iteration } from "@ivpf/dijkstra";
import type { Additive } from "@ivpf/numbers";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { count } from "@ivpf/text";
import { Icon, IconButton } from "../../widgets/icon.js";
import { usePaging } from "../../widgets/pager.js";
import { Progress } from "../../widgets/progress.js";
import { rankingTitle, scoreSymbol } from "../../work/labels.js";
import { frame, goTo, lastStep, playing, playOrPause, step } from "../../state/player.js";
import { trace } from "../../state/results.js";
import { nameOf, scoreTexts, situation } from "../../state/state.js";
import type { Trace } from "../../worker/step-jobs.js";
import { NoRoute } from "../answer.js";
import { CostText, highlights, PathText } from "../../widgets/parts.js";
import { remembered } from "../../state/remembered.js";
import { Explained } from "../../widgets/term.js";
import { WorkedSum } from "./worked-sum.js";

const showingSum = remembered("sum", false, (value) => typeof value === "boolean");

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
      <Loss run={run} />
      {iteration ? <Working iteration={iteration} ranking={run.ranking} /> : <Result run={run} />}
      <p class="keys quiet">
        <kbd>←</kbd> <kbd>→</kbd> step, <kbd>Space</kbd> plays, <kbd>Home</kbd> and <kbd>End</kbd> jump.
      </p>
    </>
  );
}

/** Points to the iteration that loses the best route and, once there, says how. */
function Loss({ run: { loss, iterations } }: { run: Trace }): JSX.Element | null {
  if (!loss) return null;
  const { iteration, best, stop } = loss;
  const [before, node] = best.path.slice(stop - 1, stop + 1).map(nameOf);
  if (frame.value?.iteration?.number !== iteration) {
    return (
      <p class="row quiet">
        Algorithm 1 loses the best route in iteration {iteration}.
        {iteration <= iterations.length && <button onClick={() => goTo(iteration - 1)}>Go there</button>}
      </p>
    );
  }
  return (
    <p class="disagreement" tabIndex={0} {...highlights(best)}>
      <b>The best route is lost here.</b> It comes to {node} by another arc, from {before}. But {node} is now
      settled, and Algorithm 1 keeps only one way to each node.
    </p>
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
  const scores = scoreTexts(rows, ranking);
  const parts = partsOf(choice);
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
            <th>
              <Explained>Cost so far ⊕ arc</Explained>
            </th>
            <th class="number">
              <Explained>{scoreSymbol(ranking)}</Explained>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ arc, from, to, additive }, row) => (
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
              <td class="number">{scores[row]}</td>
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
      <details
        open={showingSum.value}
        onToggle={({ currentTarget }) => (showingSum.value = currentTarget.open)}
      >
        <summary>Its sum, worked out</summary>
        {parts && <WorkedSum one={parts[0]} other={parts[1]} />}
      </details>
    </>
  );
}

/** The two costs that a candidate's is the sum of: wᵢ ⊕ cᵢⱼ in the paper. */
function partsOf({ arc, from }: Pick<Candidate, "arc" | "from">): [Additive, Additive] | null {
  const soFar = frame.value?.chosen.find(({ to }) => to === from)?.additive ?? [0, 0, 0, 0];
  const [a, b, c, d] = situation.value.network.arrays.additive.subarray(4 * arc, 4 * arc + 4);
  return d === undefined ? null : [soFar, [a, b, c, d]];
}

function Sum(candidate: Pick<Candidate, "arc" | "from">): JSX.Element | null {
  const parts = partsOf(candidate);
  if (!parts) return null;
  return (
    <small class="sum quiet">
      <CostText of={parts[0]} precision={2} /> ⊕ <CostText of={parts[1]} precision={2} />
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
        <dd>{scoreTexts([route], route.ranking)}</dd>
      </dl>
    </>
  );
}
