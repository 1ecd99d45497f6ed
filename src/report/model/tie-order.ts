// mprof-report lists rows of equal weight as they lie in its hash tables. Its order is kept, because it decides which
// rows a heapshot's limit leaves out, and so that the two tools' reports can be compared with diff.

const hash = (pointer: number): number => Math.floor(pointer / 4);

/** Sorts by falling weight, and leaves equal items in their order. */
export const heaviestFirst = <T>(items: Iterable<T>, weight: (item: T) => number): T[] =>
  [...items].sort((a, b) => weight(b) - weight(a));

/** The order of methods and classes, given oldest first: by bucket, and the newest first in each. */
export function bucketOrder<T extends { pointer: number }>(items: T[]): T[] {
  const bucket = ({ pointer }: T): number => (hash(pointer) & 0xffff) % 9371;
  return items.toReversed().sort((a, b) => bucket(a) - bucket(b));
}

/** The order of a heapshot's classes, given oldest first: a linearly probed table that doubles when half full. */
export function slotOrder<T>(items: Iterable<T>, pointer: (item: T) => number): T[] {
  let slots = new Array<T>(4);
  const place = (item: T): void => {
    let slot = hash(pointer(item)) & (slots.length - 1);
    while (slot in slots) slot = (slot + 1) % slots.length;
    slots[slot] = item;
  };
  for (const [index, item] of [...items].entries()) {
    place(item);
    if (2 * (index + 1) < slots.length) continue;
    const placed = slots;
    slots = new Array<T>(2 * placed.length);
    placed.forEach(place);
  }
  return Object.values(slots);
}
