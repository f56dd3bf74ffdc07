// In a table, a name may need guarding: from a spreadsheet, which would run it as a formula, and from the
// reader, which evens out spaces and skips comments. Names that already look guarded are guarded again, so
// that `nameIn(guard(name))` is `name` for every text.

const HAS_ODD_SPACES = /^'*(\s|$)|\s'*$|[\xa0\u200b\u202f\ufeff]/;
const STARTS_BADLY = /^'*[=+\-@#]/;

export function guard(name: string): string {
  if (HAS_ODD_SPACES.test(name)) return `'${name}'`;
  return STARTS_BADLY.test(name) ? `'${name}` : name;
}

/** The name that a cell stands for. Spaces that nobody can tell from plain ones, or see at all, do not count. */
export function nameIn(cell: string): string {
  if (cell[0] === "'") {
    const inner = cell.slice(1, -1);
    if (cell.length > 1 && cell.endsWith("'") && HAS_ODD_SPACES.test(inner)) return inner;
    if (STARTS_BADLY.test(cell)) return cell.slice(1);
  }
  if (!/[\xa0\u200b\u202f\ufeff]/.test(cell)) return cell;
  return cell
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\xa0\u202f]/g, " ")
    .trim();
}
