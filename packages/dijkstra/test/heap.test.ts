import fc from "fast-check";
import { expect, it } from "vitest";
import { Heap } from "../src/kernel/heap.js";

it("gives up a node of the least key each time, past the room that it starts with", () => {
  const step = fc.option(fc.nat(200), { freq: 4 });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 900, size: "max" }), (steps) => {
      const heap = new Heap();
      const held = new Map();
      const pop = () => {
        const [key, node] = [heap.firstKey, heap.pop()];
        expect([key, held.get(node)]).toEqual(Array(2).fill(Math.min(...held.values())));
        held.delete(node);
      };
      steps.forEach((key, node) => {
        if (key !== null) {
          heap.push(key, node);
          held.set(node, key);
        } else if (held.size > 0) pop();
      });
      while (held.size > 0) pop();
      expect(heap.firstKey).toBe(Infinity);
    }),
    { numRuns: 20 },
  );
});
