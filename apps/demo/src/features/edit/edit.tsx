import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { choice } from "../../state/remembered.js";
import { judging, session, soughtLink, words } from "../../state/state.js";
import { AddForm } from "../../widgets/add-form.js";
import { TermList, TERMS } from "../../widgets/rating-fields.js";
import { Segments } from "../../widgets/segments.js";
import { Explained } from "../../widgets/term.js";
import { UndoRedo } from "../../widgets/undo.js";
import { addArc } from "../../work/edits.js";
import { readJudgement } from "../../work/judgements.js";
import { LinkTable } from "./link-table.js";
import { NodeTable } from "./node-table.js";

const TABLES = { arcs: "Arcs", nodes: "Nodes" };
const table = choice("table", ["arcs", "nodes"]);

export function EditView(): JSX.Element {
  const [filter, setFilter] = useState("");
  useLayoutEffect(() => {
    if (soughtLink.value === null) return;
    table.value = "arcs";
    setFilter("");
  }, [soughtLink.value]);

  return (
    <>
      <div class="row unbroken">
        <Segments
          label="Table"
          options={TABLES}
          value={table.value}
          onChange={(chosen) => (table.value = chosen)}
        />
        <input
          type="search"
          aria-label="Find a node or a street"
          placeholder="Find"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        <UndoRedo />
      </div>
      {table.value === "arcs" ? <Arcs filter={filter} /> : <NodeTable key={filter} filter={filter} />}
      <TermList />
    </>
  );
}

function Arcs({ filter }: { filter: string }): JSX.Element {
  const add = (field: (name: string) => string): void =>
    session.edit(addArc(field("from"), field("to"), readJudgement(field("cost"), judging.value)));
  return (
    <>
      <p class="quiet">
        <Explained>A cost is two intervals, μ then ν, or a word:</Explained> {words.value.join(", ")}.
      </p>
      <LinkTable key={filter} filter={filter} />
      <AddForm action="Add arc" add={add}>
        <input name="from" aria-label="New arc from" placeholder="From" />
        <input name="to" aria-label="New arc to" placeholder="To" />
        <input
          name="cost"
          aria-label="New arc's cost"
          placeholder="Cost"
          defaultValue={words.value[words.value.length >> 1]}
          list={TERMS}
        />
      </AddForm>
    </>
  );
}
