import type { JSX } from "preact";
import { base, draft, judging, session } from "../../state/state.js";
import { readAmount, TextField } from "../../widgets/text-field.js";
import { useEdit } from "../../widgets/use-edit.js";
import type { Edit } from "../../work/edits.js";
import { judge, usualPer } from "../../work/judging-edits.js";
import type { Judging } from "../../work/work.js";

const setPer = (per: Judging["per"]): Edit => judge("changing what a word is for", () => ({ per }));

/** Whether a word is for a whole link or for so much of its length. */
export function PerField(): JSX.Element {
  const [attempt, refused] = useEdit();
  const { per } = judging.value;
  const { links, space } = base.value.survey;
  const numeric = links.attributes.filter((name) => Number.isFinite(Number(links.attribute(0, name) || NaN)));
  const offered = new Set([...(per ? [per.attribute] : []), ...(space ? ["length"] : []), ...numeric]);
  const choose = (attribute: string): void =>
    attempt(
      setPer(
        attribute
          ? { attribute, unit: (attribute === "length" && usualPer(draft.value)?.unit) || 1 }
          : undefined,
      ),
    );
  return (
    <div>
      <div class="pair">
        A word is for
        <span class="row unbroken">
          {per && (
            <span>
              <TextField
                label="Unit"
                value={String(per.unit)}
                commit={(text) => session.edit(setPer({ ...per, unit: readAmount(text) }))}
              />
            </span>
          )}
          <select
            aria-label="What a word is for"
            value={per?.attribute ?? ""}
            onChange={({ currentTarget }) => choose(currentTarget.value)}
          >
            <option value="">a whole link</option>
            {Array.from(offered, (name) => (
              <option key={name} value={name}>
                of {name}
              </option>
            ))}
          </select>
        </span>
      </div>
      {refused}
      {per && (
        <p class="note">
          Choose the stretch that you have in mind when you say a word. It can change the route.
        </p>
      )}
    </div>
  );
}
