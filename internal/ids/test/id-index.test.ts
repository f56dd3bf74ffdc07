import fc from "fast-check";
import { expect, it } from "vitest";
import { IdIndex } from "../src/index.js";

const id = fc.oneof(
  fc.nat(1_200_000).map(String),
  fc.stringMatching(/^[019 .e-]{0,3}$/),
  fc.constantFrom("constructor", "__proto__", "٣"),
);

it("finds an id where a list does, however much it looks like another number", () => {
  fc.assert(
    fc.property(fc.uniqueArray(id), fc.array(id), (added, asked) => {
      const index = new IdIndex();
      expect(added.map((it) => index.add(it))).toEqual([...added.keys()]);
      for (const it of [...added, ...asked]) expect(index.indexOf(it)).toBe(added.indexOf(it));
    }),
  );
});
