import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { count } from "@ivpf/text";
import { EXAMPLES } from "../examples.js";
import { exportFile, openExample, opening } from "../files.js";
import { routeCaption } from "../labels.js";
import { LIMITS } from "../limits.js";
import { answer, rival, scene } from "../results.js";
import { question, session, view } from "../state.js";
import { shareFragment } from "../work/share-link.js";
import { DEFAULT_SETTINGS, type Work } from "../work/work.js";
import { IconButton } from "./icon.js";
import { Menu, MenuItem } from "./menu.js";
import { ThemeSwitch } from "./theme-switch.js";

const BLANK: Work = {
  name: "New network",
  edited: false,
  draft: { nodes: [], arcs: [] },
  settings: DEFAULT_SETTINGS,
};

export function Toolbar(): JSX.Element {
  return (
    <header>
      <h1>
        <img src="icon.svg" alt="" width={26} height={26} />
        <b>ivpf</b> <span>Best routes when costs are uncertain</span>
      </h1>
      <div class="commands">
        <Menu label="Examples">
          <Examples />
        </Menu>
        <button onClick={() => (opening.value = {})}>Open…</button>
        <Menu label="Export">
          <Exports />
        </Menu>
        <Menu label="Share">
          <Share />
        </Menu>
      </div>
      <ThemeSwitch />
    </header>
  );
}

function Examples(): JSX.Element {
  const [earlier, setEarlier] = useState(() => session.earlier());
  const startBlank = (): void => {
    session.open(BLANK);
    view.value = "edit";
  };
  return (
    <>
      {EXAMPLES.map((example) => (
        <MenuItem
          key={example.id}
          title={example.name}
          detail={example.summary}
          onClick={() => openExample(example)}
        />
      ))}
      <MenuItem title="An empty network" detail="Start your own" onClick={startBlank} />
      {earlier.length > 0 && <h2>Your earlier work</h2>}
      {earlier.map((entry) => (
        <div key={entry.key} class="earlier">
          <MenuItem
            title={entry.work.name}
            detail={`${count(entry.work.draft.arcs.length, "arc")}, ${entry.time.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}`}
            onClick={() => session.open(entry.work)}
          />
          <IconButton
            icon="close"
            label={`Delete ${entry.work.name}`}
            onClick={() => {
              if (!confirm(`Delete your earlier work “${entry.work.name}” for good?`)) return;
              session.forget(entry);
              setEarlier(session.earlier());
            }}
          />
        </div>
      ))}
    </>
  );
}

const NETWORK_FORMATS = [
  ["csv", "CSV"],
  ["json", "JSON"],
  ["graphml", "GraphML"],
  ["dot", "DOT"],
] as const;

const TRACE_FORMATS = [
  ["latex", "LaTeX", "-trace.tex"],
  ["markdown", "Markdown", "-trace.md"],
] as const;

function Exports(): JSX.Element {
  const asked = question.value;
  const excerpt = scene.value?.excerpt;
  const [route, other] = [answer.value, rival.value?.route];
  const key = route && other ? { route: routeCaption(route), rival: routeCaption(other) } : undefined;
  return (
    <>
      <h2>The network</h2>
      {NETWORK_FORMATS.map(([format, title]) => (
        <MenuItem
          key={format}
          title={title}
          onClick={() => exportFile(`.${format}`, (jobs) => jobs.exportNetwork(format))}
        />
      ))}
      <h2>Algorithm 1's trace</h2>
      {TRACE_FORMATS.map(([format, title, ending]) => (
        <MenuItem
          key={format}
          title={title}
          disabled={!asked}
          onClick={() => asked && exportFile(ending, (jobs) => jobs.exportTrace(asked, format))}
        />
      ))}
      <h2>The figure</h2>
      <MenuItem
        title="SVG"
        disabled={!excerpt}
        onClick={() =>
          excerpt && exportFile(".svg", (jobs) => jobs.exportFigure(excerpt, { route, rival: other, key }))
        }
      />
    </>
  );
}

function Share(): JSX.Element {
  const work = session.work.value;
  const fragment = useMemo(() => shareFragment(work), [work]);
  const [status, setStatus] = useState("");
  if (fragment === null) {
    return (
      <p class="share">
        This network is too large for a link, which holds {count(LIMITS.linkLength, "character")}: a few
        hundred arcs. Export it and send the file.
      </p>
    );
  }
  const link = new URL(fragment, location.href).href;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus("Copied.");
    } catch {
      setStatus("The browser refused. Select the link and copy it.");
    }
  };
  return (
    <div class="share">
      <p>The link holds the network and its settings. Nothing is uploaded.</p>
      <input
        readOnly
        aria-label="Share link"
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <div class="row">
        <button class="primary" onClick={() => void copy()}>
          Copy link
        </button>
        <span role="status">{status}</span>
      </div>
    </div>
  );
}
