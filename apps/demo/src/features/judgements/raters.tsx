import { voicesOf } from "@ivpf/survey";
import { fold } from "@ivpf/text";
import type { JSX } from "preact";
import { base, judging, session } from "../../state/state.js";
import { Segments } from "../../widgets/segments.js";
import { readAmount, TextField } from "../../widgets/text-field.js";
import { useEdit } from "../../widgets/use-edit.js";
import { hear, judge, weigh } from "../../work/judging-edits.js";
import { LinkTable } from "../edit/link-table.js";

const MEANS = { average: "Weighted average", geometric: "Geometric mean" };

export function RatersPane(): JSX.Element {
  const [attempt, refused] = useEdit();
  const { survey } = base.value;
  const { weights = [], ignored = [], aggregate = "average" } = judging.value;
  const names = Object.values(voicesOf(survey)).flat();
  if (names.length === 0) {
    return (
      <p class="quiet">
        These judgements are one person's. A file with a column for each rater brings in a panel: see the
        supply network under Examples.
      </p>
    );
  }
  return (
    <>
      <table class="editor" aria-label="Weights">
        <thead>
          <tr>
            <th>Counts</th>
            <th>Rater or criterion</th>
            <th colSpan={2}>Weight</th>
          </tr>
        </thead>
        <tbody>
          {names.map((name) => (
            <tr key={name}>
              <td>
                <input
                  type="checkbox"
                  aria-label={`Count ${name}`}
                  checked={!ignored.includes(name)}
                  onChange={() => attempt(hear(name, ignored.includes(name)))}
                />
              </td>
              <td>{name}</td>
              <td class="word-entry">
                <TextField
                  label={`Weight of ${name}`}
                  value={String(weights.find(([other]) => fold(other) === fold(name))?.[1] ?? 1)}
                  commit={(text) => session.edit(weigh(name, readAmount(text)))}
                />
              </td>
              <td />
            </tr>
          ))}
        </tbody>
      </table>
      <Segments
        label="Combine ratings by"
        options={MEANS}
        value={aggregate}
        onChange={(mean) => attempt(judge("changing the mean", () => ({ aggregate: mean })))}
      />
      {refused}
      {ignored.length > 0 && (
        <p class="note">A link that is rated only by those who do not count is closed.</p>
      )}
      {survey.links.count > 0 && survey.links.ratings(0).length > 0 && (
        <>
          <h2>Their words</h2>
          <LinkTable filter="" />
        </>
      )}
    </>
  );
}
