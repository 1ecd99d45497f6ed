import { availableParallelism } from "node:os";

/** Like `items.map(action)` for an asynchronous action, with at most `limit` under way at once. */
export async function mapInParallel(items, action, limit = availableParallelism()) {
  const results = [];
  let next = 0;
  async function work() {
    while (next < items.length) {
      const index = next++;
      results[index] = await action(items[index], index);
    }
  }
  await Promise.all(Array.from({ length: limit }, work));
  return results;
}
