import type { JSX } from "preact";
import { judging, scale, session } from "../../state/state.js";
import { AddForm } from "../../widgets/add-form.js";
import { IconButton } from "../../widgets/icon.js";
import { Explained } from "../../widgets/term.js";
import { TextField } from "../../widgets/text-field.js";
import { useEdit } from "../../widgets/use-edit.js";
import { judgementText, readCost } from "../../work/judgements.js";
import { addTerm, judge, removeTerm, renameTerm, setTerm } from "../../work/judging-edits.js";

export function ScalePane(): JSX.Element {
  const [attempt, refused] = useEdit();
  return (
    <>
      <p class="quiet">
        <Explained>
          Each word stands for a cost: an interval for μ, and one for ν. Drop a file on the page to load a
          scale.
        </Explained>
      </p>
      <table class="editor" aria-label="Scale">
        <thead>
          <tr>
            <th>Word</th>
            <th colSpan={2}>Cost</th>
          </tr>
        </thead>
        <tbody>
          {scale.value.terms.map(({ name, value }, position) => (
            <tr key={position}>
              <td>
                <TextField
                  label={`The word ${name}`}
                  value={name}
                  commit={(text) => session.edit(renameTerm(position, text))}
                />
              </td>
              <td class="entry">
                <TextField
                  label={`Meaning of ${name}`}
                  value={judgementText(value)}
                  commit={(text) => session.edit(setTerm(position, readCost(text, judging.value)))}
                />
              </td>
              <td>
                <IconButton
                  icon="close"
                  label={`Remove the word ${name}`}
                  onClick={() => attempt(removeTerm(position))}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {refused}
      <AddForm
        action="Add word"
        add={(field) => session.edit(addTerm(field("word"), readCost(field("cost"), judging.value)))}
      >
        <input name="word" aria-label="New word" placeholder="Word" />
        <input name="cost" aria-label="New word's cost" placeholder="[0.4, 0.5], [0.3, 0.4]" />
      </AddForm>
      {judging.value.scale && (
        <p>
          <button
            onClick={() => attempt(judge("going back to the built-in words", () => ({ scale: undefined })))}
          >
            Use the built-in words
          </button>
        </p>
      )}
    </>
  );
}
