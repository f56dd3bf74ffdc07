import { count } from "@ivpf/text";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { EXAMPLES } from "../state/examples.js";
import { base, session } from "../state/state.js";
import { IconButton } from "../widgets/icon.js";
import { TextField } from "../widgets/text-field.js";
import { rename } from "../work/edits.js";

export function Heading(): JSX.Element {
  const { name, example, edited } = session.work.value;
  const { nodeCount, arcCount } = base.value.network;
  const story = EXAMPLES.find(({ id }) => id === example)?.story;
  const [renaming, setRenaming] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => root.current?.querySelector("input")?.select(), [renaming]);
  const finish = (): void => {
    setRenaming(false);
    root.current?.querySelector("button")?.focus();
  };
  return (
    <div class="heading" ref={root}>
      {renaming ? (
        <div class="renaming">
          <TextField
            label="The network's name"
            value={name}
            commit={(text) => session.edit(rename(text))}
            onDone={finish}
          />
        </div>
      ) : (
        <h2>{name}</h2>
      )}
      <IconButton icon="pencil" label="Rename the network" onClick={() => setRenaming(true)} />
      <span class="quiet">
        {count(nodeCount, "node")}, {count(arcCount, "arc")}
        {story && edited && ", edited"}
      </span>
      {story && <p>{story}</p>}
    </div>
  );
}
