/** The nodes of a path that are not on another, with null for each gap between two that no arc joins. */
export function detours(path: readonly string[], other: ReadonlySet<string>): (string | null)[] {
  const stops = path.flatMap((id, at) => (other.has(id) ? [] : other.has(path[at - 1]) ? [null, id] : [id]));
  return stops[0] === null ? stops.slice(1) : stops;
}
