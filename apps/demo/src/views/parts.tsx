import type { Route } from "@ivpf/dijkstra";
import { formatAdditive, type Additive } from "@ivpf/numbers";
import type { JSX } from "preact";
import type { Path } from "../drawing/excerpt.js";
import { highlight, nameOf } from "../state.js";

/** A route's nodes, with null for a gap. A long one keeps its two ends. */
export function PathText({
  path,
  most = 9,
}: {
  path: readonly (string | null)[];
  most?: number;
}): JSX.Element {
  const kept = Math.floor(most / 3);
  const shown = path.length <= most ? path : [...path.slice(0, kept), null, ...path.slice(-kept)];
  const stops = shown
    .filter((id, at) => id !== null || shown[at - 1] !== null)
    .map((id) => (id === null ? "…" : nameOf(id)));
  return (
    <span class="path">
      {stops.map((stop, index) => (
        <>
          {index > 0 && <span class="arrow"> → </span>}
          <bdi>{stop}</bdi>
        </>
      ))}
    </span>
  );
}

/** A cost that breaks only between μ and ν. */
export function CostText({ of, precision = 3 }: { of: Additive; precision?: number }): JSX.Element {
  const [mu, nu] = formatAdditive(of, { precision }).split(/(?<=\],) /);
  return (
    <span class="cost-text">
      <span>{mu}</span> <span>{nu}</span>
    </span>
  );
}

export function Notes({ notes }: { notes: Route["notes"] }): JSX.Element {
  return (
    <>
      {notes.map(({ code, message }) => (
        <p key={code} class="note">
          {message}
        </p>
      ))}
    </>
  );
}

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocusIn" | "onFocusOut", () => void>;

/** Makes an element highlight a path in the drawing while it has the pointer or the focus. */
export function highlights(path: Path): Handlers {
  const show = (): void => void (highlight.value = path);
  const hide = (): void => void (highlight.value = null);
  return { onPointerEnter: show, onPointerLeave: hide, onFocusIn: show, onFocusOut: hide };
}
