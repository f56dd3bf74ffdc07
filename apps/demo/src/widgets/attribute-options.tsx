import type { JSX } from "preact";

/** Attributes that usually tell a link's kind. */
const TELLING = /highway|type|class|kind|category/i;

/** The options of a list of attributes to rate by, the likeliest first. */
export function AttributeOptions({ names }: { names: readonly string[] }): JSX.Element {
  return (
    <>
      {names
        .toSorted((a, b) => Number(TELLING.test(b)) - Number(TELLING.test(a)))
        .map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
    </>
  );
}
