import type { JSX } from "preact";
import { pane } from "../../state/state.js";
import { TermList } from "../../widgets/rating-fields.js";
import { Segments } from "../../widgets/segments.js";
import { UndoRedo } from "../../widgets/undo.js";
import { AlgebraPane } from "./algebra.js";
import { RatersPane } from "./raters.js";
import { RulesPane } from "./rules.js";
import { ScalePane } from "./scale.js";

const TITLES = { scale: "Scale", rules: "Rules", raters: "Raters", algebra: "Sum" };
const PANES = { scale: ScalePane, rules: RulesPane, raters: RatersPane, algebra: AlgebraPane };

export function JudgementsView(): JSX.Element {
  const Pane = PANES[pane.value];
  return (
    <>
      <div class="row spread unbroken">
        <Segments
          label="Part"
          options={TITLES}
          value={pane.value}
          onChange={(chosen) => (pane.value = chosen)}
        />
        <UndoRedo />
      </div>
      <Pane />
      <TermList />
    </>
  );
}
