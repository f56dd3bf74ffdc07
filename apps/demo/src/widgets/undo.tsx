import type { JSX } from "preact";
import { session } from "../state/state.js";
import { IconButton } from "./icon.js";

export function UndoRedo(): JSX.Element {
  const [undo, redo] = [session.undoLabel.value, session.redoLabel.value];
  return (
    <span class="undo">
      <IconButton
        icon="undo"
        label={`Undo ${undo ?? ""}`.trim()}
        disabled={!undo}
        onClick={() => session.undo()}
      />
      <IconButton
        icon="redo"
        label={`Redo ${redo ?? ""}`.trim()}
        disabled={!redo}
        onClick={() => session.redo()}
      />
    </span>
  );
}
