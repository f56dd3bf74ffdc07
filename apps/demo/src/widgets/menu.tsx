import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon.js";

/** A button that discloses a panel. Escape, a click elsewhere or choosing a `MenuItem` closes it. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    opener.current?.focus();
  };

  useEffect(() => {
    const listening = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setOpen(false);
    };
    addEventListener("pointerdown", closeIfOutside, listening);
    addEventListener("focusin", closeIfOutside, listening);
    return () => listening.abort();
  }, []);

  return (
    <div class="menu" ref={root} onKeyDown={({ key }) => key === "Escape" && close()}>
      <button ref={opener} aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
        <Icon icon="down" />
      </button>
      {open && (
        <div
          class="menu-panel"
          onClick={({ target }) => (target as Element).closest(".menu-item:enabled") && close()}
        >
          {children}
        </div>
      )}
    </div>
  );
}

interface ItemProps {
  readonly title: string;
  readonly detail?: string;
  readonly disabled?: boolean;
  readonly onClick: () => unknown;
}

export function MenuItem({ title, detail, disabled, onClick }: ItemProps): JSX.Element {
  return (
    <button class="menu-item" disabled={disabled} onClick={onClick}>
      {title} {detail && <small>{detail}</small>}
    </button>
  );
}
