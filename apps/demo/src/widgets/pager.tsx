import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "./icon.js";

interface Paging<T> {
  readonly rows: readonly T[];
  /** The index of the first of `rows` among all the items. */
  readonly start: number;
  /** Null when everything fits on one page. */
  readonly pager: JSX.Element | null;
  /** Turns to the page that holds an item. */
  readonly reveal: (index: number) => void;
}

export function usePaging<T>(items: readonly T[], size: number): Paging<T> {
  const [wanted, reveal] = useState(0);
  const start = size * Math.floor(Math.max(0, Math.min(wanted, items.length - 1)) / size);
  const end = Math.min(start + size, items.length);
  const [first, last, all] = [start + 1, end, items.length].map((amount) => amount.toLocaleString("en"));
  const pager = items.length > size && (
    <div class="pager">
      <span>{`${first}–${last} of ${all}`}</span>
      <IconButton
        icon="back"
        label="Previous page"
        disabled={start === 0}
        onClick={() => reveal(start - size)}
      />
      <IconButton
        icon="forward"
        label="Next page"
        disabled={end === items.length}
        onClick={() => reveal(end)}
      />
    </div>
  );
  return { rows: items.slice(start, end), start, pager: pager || null, reveal };
}
