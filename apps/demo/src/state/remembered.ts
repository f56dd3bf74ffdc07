import { signal, type Signal } from "@preact/signals";

/** A signal that keeps its value through a reload of the tab, where the browser allows that. */
export function remembered<T>(name: string, initial: T, isValid: (value: T) => boolean): Signal<T> {
  const key = `ivpf-demo/view/${name}`;
  const state = signal(initial);
  try {
    const stored = JSON.parse(sessionStorage.getItem(key) ?? "") as T;
    if (isValid(stored)) state.value = stored;
  } catch {
    // Nothing is stored, or nothing may be.
  }
  state.subscribe((value) => {
    try {
      sessionStorage.setItem(key, JSON.stringify(value));
    } catch {
      // The view still changes; it is only not remembered.
    }
  });
  return state;
}

/** A remembered choice among some values, of which the first is the usual one. */
export function choice<const T>(name: string, values: readonly T[]): Signal<T> {
  return remembered(name, values[0], (value) => values.includes(value));
}
