import fc from "fast-check";
import { expect, test } from "vitest";
import { structure } from "../../interp/tiers/wasm/structure.ts";

/** `edges` lists the successors of each block. Block 0 is the entry. */
function arrange(edges) {
  const blocks = edges.map((_, index) => ({ index }));
  return structure(blocks[0], blocks.length, ({ index }) => edges[index].map((target) => blocks[target]));
}

const entriesOf = (item) => item.entries.map(({ index }) => index).sort((a, b) => a - b);
const blocksOf = (items) => items.flatMap((item) => (item.body ? blocksOf(item.body) : entriesOf(item)));
const listing = (items) =>
  items.map((item) => (item.body ? `loop ${entriesOf(item)} (${listing(item.body)})` : entriesOf(item))).join(" ");

test("a straight line follows its edges", () => {
  expect(listing(arrange([[2], [], [1]]))).toBe("0 2 1");
});

test("a diamond has its likelier arm first and its join last", () => {
  expect(listing(arrange([[1, 2], [3], [3], []]))).toBe("0 2 1 3");
});

test("a block that branches to itself is a loop", () => {
  expect(listing(arrange([[1], [1, 2], []]))).toBe("0 loop 1 (1) 2");
});

test("an inner loop lies inside the outer one", () => {
  expect(listing(arrange([[1], [2], [3], [2, 4], [1, 5], []]))).toBe("0 loop 1 (1 loop 2 (2 3) 4) 5");
});

test("an irreducible graph is one loop with two entries", () => {
  const [, loop] = arrange([[1, 2], [2], [1, 3], []]);
  expect(entriesOf(loop)).toEqual([1, 2]);
  expect(blocksOf(loop.body).sort()).toEqual([1, 2]);
});

const graphs = fc
  .integer({ min: 1, max: 12 })
  .chain((count) => fc.array(fc.array(fc.nat(count - 1), { maxLength: 3 }), { minLength: count, maxLength: count }));

test("exactly the blocks that can be reached appear, once each", () => {
  fc.assert(
    fc.property(graphs, (edges) => {
      const reached = new Set([0]);
      for (const block of reached) for (const target of edges[block]) reached.add(target);
      expect(blocksOf(arrange(edges)).sort()).toEqual([...reached].sort());
    }),
  );
});

test("every edge goes forward to an entry, or to an enclosing loop's entry", () => {
  const holds = (edges, items, outside) =>
    items.every((item, i) => {
      const allowed = [...outside, ...items.slice(i + 1).flatMap(entriesOf)];
      if (item.body) return holds(edges, item.body, [...allowed, ...entriesOf(item)]);
      return edges[item.entries[0].index].every((target) => allowed.includes(target));
    });
  fc.assert(
    fc.property(graphs, (edges) => holds(edges, arrange(edges), [])),
    { numRuns: 500 },
  );
});
