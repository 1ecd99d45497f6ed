import { beforeAll, describe, expect, test } from "vitest";
import { compile, modes, runCilvm } from "../support/index.js";

let greedy;
beforeAll(async () => {
  greedy = await compile("test/limits/greedy.cs");
});

describe.for(["tiered", "interpreter"])("%s", (mode) => {
  const run = (flag, what) => runCilvm([...modes[mode], ...flag.split(" "), greedy, what]);

  test.for([
    ["--max-steps=2000000", "catch", "limit of 2000000 steps"],
    ["--max-steps=2000000", "finally", "limit of 2000000 steps"],
    ["--max-steps=20000", "throw", "limit of 20000 steps"],
    ["--max-steps=20000", "yield", "limit of 20000 steps"],
    ["--timeout=0.3", "catch", "time limit of 0.3 s"],
    ["--timeout=0.3", "finally", "time limit of 0.3 s"],
    ["--timeout=0.3", "sleep", "time limit of 0.3 s"],
    ["--max-types=1500", "types", "limit of 1500 loaded types"],
    ["--gc-params=max-heap-size=8m,nursery-size=512k", "hoard", "heap was full"],
  ])("%s ends the program that does %s", async ([flag, what, message]) => {
    const { status, stdout, stderr } = await run(flag, what);
    expect({ status, stdout }).toEqual({ status: 124, stdout: "" });
    expect(stderr).toMatch(/^[^\n]+\n$/);
    expect(stderr).toContain(message);
  });

  // A node takes 48 bytes. The runtime and the class library use a little of each resource themselves.
  test.for([
    ["--gc-params=max-heap-size=8m,nursery-size=512k", "heap", (7 << 20) / 48, (9 << 20) / 48],
    ["--gc-params=max-heap-size=8m", "arrays", 6, 8],
    ["--max-threads=10", "threads", 9, 9],
    ["--max-handles=100", "handles", 90, 100],
    ["--max-unmanaged-memory=8m", "unmanaged", 7, 8],
  ])("%s gives the program that takes %s an exception to recover from", async ([flag, what, least, most]) => {
    const { status, stdout, stderr } = await run(flag, what);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    for (const taken of stdout.trim().split("\n").map(Number)) {
      expect(taken).toBeGreaterThanOrEqual(least);
      expect(taken).toBeLessThanOrEqual(most);
    }
  });

  test("endless recursion is an exception on any thread", async () => {
    expect(await run("--stack-size=256k", "stack")).toEqual({ status: 0, stdout: "overflow\noverflow\n", stderr: "" });
  });
});

test("a deadlock is reported with what each thread waits for, and where", async () => {
  const { status, stderr } = await runCilvm([await compile("test/limits/deadlock.cs")]);
  const [heading, main, guest, ...rest] = stderr.split("\n\n");
  expect({ status, rest }).toEqual({ status: 1, rest: [] });
  expect(heading).toMatch(/^Deadlock/);
  expect(main).toMatch(/^Thread 1 .*the lock on a Knife, held by thread \d "guest"\n.*Dinner.Eat.*Dinner.Main/s);
  expect(guest).toMatch(/^Thread \d "guest" waits for the lock on a Fork, held by thread 1\b.*Dinner.Eat/s);
});
