import type { JSX } from "preact";
import { algebra, session } from "../../state/state.js";
import { Explained } from "../../widgets/term.js";
import { readAmount, TextField } from "../../widgets/text-field.js";
import { useEdit } from "../../widgets/use-edit.js";
import type { Edit } from "../../work/edits.js";
import { judge } from "../../work/judging-edits.js";

/** Each sum, with a usual parameter if it takes one. */
const SUMS = [
  ["algebraic", "Algebraic, as in the paper"],
  ["einstein", "Einstein"],
  ["hamacher:3", "Hamacher"],
  ["frank:2", "Frank"],
  ["dombi:2", "Dombi"],
  ["aczel-alsina:2", "Aczél–Alsina"],
];

const setSum = (sum: string): Edit => judge("changing the sum", () => ({ sum }));

export function AlgebraPane(): JSX.Element {
  const [attempt, refused] = useEdit();
  const { rung, sumName, generator } = algebra.value;
  const [kind, parameter] = sumName.split(":") as [string, string?];
  return (
    <>
      <p class="quiet">
        <Explained>
          The rung says which costs are allowed, and the sum is the ⊕ that adds them up along a route.
        </Explained>
      </p>
      <label class="pair">
        Rung
        <span>
          <TextField
            label="Rung"
            value={String(rung)}
            commit={(text) => session.edit(judge("changing the rung", () => ({ rung: readAmount(text) })))}
          />
        </span>
      </label>
      <label class="pair">
        Sum
        <select
          aria-label="Kind of sum"
          onChange={({ currentTarget }) => attempt(setSum(currentTarget.value))}
        >
          {SUMS.map(([name, title]) => (
            <option key={name} value={name} selected={name.split(":")[0] === kind}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {parameter !== undefined && (
        <label class="pair">
          Its parameter
          <span>
            <TextField
              label="Its parameter"
              value={parameter}
              commit={(text) => session.edit(setSum(`${kind}:${readAmount(text)}`))}
            />
          </span>
        </label>
      )}
      {refused}
      <p class="note">
        Its generator is g(t) = {generator?.plain}. The built-in words move with the rung; costs in numbers
        stay as they are.
      </p>
    </>
  );
}
