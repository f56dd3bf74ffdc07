import type { JSX } from "preact";
import { IconButton } from "./icon.js";

const KEY = "ivpf-demo/theme";
const root = document.documentElement;
const system = (): string => (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");

/** Where storage is forbidden the theme still switches; it is only not remembered. */
function remembering(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

remembering(() => (root.dataset.theme = localStorage.getItem(KEY) ?? ""));

/** Switching back to the system's theme follows the system again. */
function toggle(): void {
  const next = (root.dataset.theme || system()) === "dark" ? "light" : "dark";
  const theme = next === system() ? "" : next;
  root.dataset.theme = theme;
  remembering(() => localStorage.setItem(KEY, theme));
}

export function ThemeSwitch(): JSX.Element {
  return <IconButton icon="theme" label="Switch between light and dark" onClick={toggle} />;
}
