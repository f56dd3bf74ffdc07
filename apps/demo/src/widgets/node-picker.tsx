import type { NodeInfo } from "@ivpf/graph";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { count } from "@ivpf/text";
import { nameOf, nodes } from "../state/state.js";

interface Props {
  readonly label: string;
  readonly value: string | null;
  readonly onPick: (id: string) => void;
}

const MOST_OPTIONS = 50;

/** A searchable list of the nodes, after the WAI-ARIA combobox pattern. */
export function NodePicker({ label, value, onPick }: Props): JSX.Element {
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  /** Null while the list is closed. `text` is null until something is typed. */
  const [search, setSearch] = useState<{ text: string | null; active: number } | null>(null);
  /** What was typed and left, although it names no node. */
  const [unknown, setUnknown] = useState<string | null>(null);
  useLayoutEffect(() => setUnknown(null), [value, nodes.value]);
  const found = search ? matching(nodes.value, search.text ?? "") : [];
  const options = found.slice(0, MOST_OPTIONS);

  const open = (): void => {
    const active = nodes.value.slice(0, MOST_OPTIONS).findIndex((node) => node.id === value);
    setSearch({ text: null, active });
  };
  const pick = (node: NodeInfo | undefined, typed = search?.text): void => {
    if (node) onPick(node.id);
    setUnknown(node || !typed?.trim() ? null : typed);
    setSearch(null);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && !search) open();
    else if (move && search)
      setSearch({ ...search, active: (search.active + move + options.length) % options.length });
    else if (event.key === "Enter" && search) pick(options[search.active]);
    else if (event.key === "Escape") pick(undefined, null);
    else return;
    event.preventDefault();
  };
  useLayoutEffect(() => {
    list.current?.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }, [search]);

  return (
    <div class="field picker">
      <label for={id}>{label}</label>
      <input
        id={id}
        role="combobox"
        autocomplete="off"
        spellcheck={false}
        placeholder="Choose a node"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={search && options[search.active] ? `${id}-${search.active}` : undefined}
        data-settled={typeof search?.text === "string" ? undefined : true}
        aria-invalid={unknown !== null}
        value={search?.text ?? unknown ?? (value === null ? "" : nameOf(value))}
        onClick={({ currentTarget }) => {
          if (search) return;
          currentTarget.select();
          open();
        }}
        onInput={({ currentTarget }) => setSearch({ text: currentTarget.value, active: 0 })}
        onBlur={() =>
          typeof search?.text === "string"
            ? pick(options.find((node) => isNamed(node, search.text ?? "")))
            : setSearch(null)
        }
        onKeyDown={onKeyDown}
      />
      {unknown !== null && !search && (
        <p class="error" role="alert">
          There is no node “{unknown}”.{value !== null && ` This end is still ${nameOf(value)}.`}
        </p>
      )}
      {search && (
        // Keeping the focus in the field lets a click reach the option before the list closes.
        <div class="options" onMouseDown={(event) => event.preventDefault()}>
          <ul id={`${id}-list`} ref={list} role="listbox" aria-label={label} hidden={options.length === 0}>
            {options.map((node, index) => (
              <li
                key={node.id}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === search.active}
                onClick={() => pick(node)}
              >
                {nameOf(node.id)}
              </li>
            ))}
          </ul>
          {found.length === 0 && <p role="status">No node matches.</p>}
          {found.length > options.length && <p>Type to search {count(found.length, "node")}.</p>}
        </div>
      )}
    </div>
  );
}

/** The nodes whose id or label holds the text, those with just that name first. */
export function matching(all: readonly NodeInfo[], text: string): NodeInfo[] {
  const sought = text.trim().toLowerCase();
  const found = all.filter(({ id, label }) => `${id}\n${label ?? ""}`.toLowerCase().includes(sought));
  const rank = (node: NodeInfo): number => (node.id === text ? 0 : isNamed(node, text) ? 1 : 2);
  return found.sort((a, b) => rank(a) - rank(b));
}

function isNamed({ id, label }: NodeInfo, text: string): boolean {
  return [id, label].some((name) => name?.toLowerCase() === text.trim().toLowerCase());
}
