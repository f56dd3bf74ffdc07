import type { JSX } from "preact";

/** Path data on a 16 × 16 grid, to be stroked. */
const ICONS = {
  back: "M10 3 5 8l5 5",
  forward: "m6 3 5 5-5 5",
  first: "M4 3v10m8-10L7 8l5 5",
  last: "M12 3v10M4 3l5 5-5 5",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3v10m5-10v10",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  close: "m4 4 8 8m0-8-8 8",
  check: "m3 8.5 3.5 3.5L13 4.5",
  down: "m4 6 4 4 4-4",
  up: "m4 10 4-4 4 4",
  pencil: "m3 13 .7-3L11 2.7 13.3 5 6 12.3z",
  copy: "M6 6h7v7H6zM3 10V3h7",
  swap: "M3 5.5h10L10.5 3M13 10.5H3L5.5 13",
  undo: "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9",
  theme: "M8 2a6 6 0 0 0 0 12A6 6 0 0 0 8 2v12m2-11.5v11m2-10v9",
};

interface IconButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function Icon({ icon }: Pick<IconButtonProps, "icon">): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[icon]} />
    </svg>
  );
}

/** It stays focusable while disabled, so that reaching the end of a run of presses does not drop the focus. */
export function IconButton({ icon, label, disabled, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-disabled={disabled || undefined}
      onClick={disabled ? undefined : onClick}
    >
      <Icon icon={icon} />
    </button>
  );
}
