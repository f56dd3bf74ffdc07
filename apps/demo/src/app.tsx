import type { JSX } from "preact";
import { count } from "@ivpf/text";
import { Banners, Toast } from "./controls/messages.js";
import { OpenDialog } from "./controls/open-dialog.js";
import { SearchForm } from "./controls/search-form.js";
import { Toolbar } from "./controls/toolbar.js";
import { Stage } from "./drawing/stage.js";
import { EXAMPLES } from "./examples.js";
import { opening } from "./files.js";
import { dragging } from "./page-events.js";
import { highlight, session, view, type View } from "./state.js";
import { AlternativesView } from "./views/alternatives.js";
import { Answer } from "./views/answer.js";
import { EditView } from "./views/edit.js";
import { RankingsView } from "./views/rankings.js";
import { RouteView } from "./views/route.js";
import { StepsView } from "./views/steps.js";

const VIEWS: Record<View, { title: string; Content: () => JSX.Element }> = {
  route: { title: "Route", Content: RouteView },
  alternatives: { title: "Alternatives", Content: AlternativesView },
  rankings: { title: "Rankings", Content: RankingsView },
  steps: { title: "Steps", Content: StepsView },
  edit: { title: "Edit", Content: EditView },
};

export function App(): JSX.Element {
  return (
    <>
      <Toolbar />
      <main>
        <Banners />
        <div class="workspace" data-view={view.value}>
          <div class="overview">
            <Heading />
            <SearchForm />
            <Stage />
            <Answer />
          </div>
          <Details />
        </div>
      </main>
      <footer>
        Costs are interval-valued Pythagorean fuzzy numbers. Algorithm 1 and the first example are from
        Enayattabar, Ebrahimnejad and Motameni (2019),{" "}
        <a href="https://doi.org/10.1007/s40747-018-0083-y">doi:10.1007/s40747-018-0083-y</a>. Your files stay
        in this browser.
      </footer>
      <Toast />
      {opening.value && <OpenDialog />}
      {dragging.value && !opening.value && <div class="drop-target">Drop the file to open it</div>}
    </>
  );
}

function Heading(): JSX.Element {
  const { name, example, edited, draft } = session.work.value;
  const story = EXAMPLES.find(({ id }) => id === example)?.story;
  return (
    <div class="heading">
      <h2>{name}</h2>
      <span class="quiet">
        {count(draft.nodes.length, "node")}, {count(draft.arcs.length, "arc")}
        {story && edited && ", edited"}
      </span>
      {story && <p>{story}</p>}
    </div>
  );
}

function Details(): JSX.Element {
  const { title, Content } = VIEWS[view.value];
  const show = (next: View): void => {
    highlight.value = null;
    view.value = next;
  };
  return (
    <div class="details card">
      <nav aria-label="Views">
        {(Object.keys(VIEWS) as View[]).map((id) => (
          <button key={id} aria-current={id === view.value || undefined} onClick={() => show(id)}>
            {VIEWS[id].title}
          </button>
        ))}
      </nav>
      <section aria-label={title}>
        <Content />
      </section>
    </div>
  );
}
