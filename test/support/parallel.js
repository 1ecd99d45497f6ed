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

/** Gives a function that runs an asynchronous action once fewer than `limit` of those given to it are under way. */
export function limiter(limit) {
  const waiting = [];
  let free = limit;
  return async (action) => {
    if (free > 0) free--;
    else await new Promise((resume) => waiting.push(resume));
    try {
      return await action();
    } finally {
      if (waiting.length > 0) waiting.shift()();
      else free++;
    }
  };
}
