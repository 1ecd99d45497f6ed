import { expect, test } from "vitest";
import { compile, runCilvm } from "../support/index.js";

test("a seed fixes time, entropy, the order of threads and every event", async () => {
  const chatter = await compile("test/limits/chatter.cs");
  const run = (seed) => runCilvm([`--deterministic=${seed}`, "--profile=test/limits/digest.js", chatter]);
  const [first, again, other] = await Promise.all([1, 1, 2].map(run));
  expect(first).toMatchObject({ status: 0, stderr: "" });
  expect(first.stdout).toMatch(/^2000-01-01 .*\n[abc]{600}\n5 hours.*\n[3-9] threads, events \w{64}\n$/);
  expect(again).toEqual(first);
  for (const line of [0, 1, 3]) expect(other.stdout.split("\n")[line]).not.toBe(first.stdout.split("\n")[line]);
});

test("a data race fails under some seed among 100, and again under that seed", async () => {
  const race = await compile("samples/race/race.cs");
  const run = (seed) => runCilvm([`--deterministic=${seed}`, race]);
  const seeds = new Map();
  for (let seed = 0; seed < 100 && seeds.size < 2; seed++) seeds.set((await run(seed)).stdout, seed);
  expect([...seeds.keys()].sort()).toEqual(["balance: 12\n", "overdrawn: -76\n"]);
  for (let i = 0; i < 3; i++)
    expect(await run(seeds.get("overdrawn: -76\n"))).toEqual({ status: 1, stdout: "overdrawn: -76\n", stderr: "" });
});
