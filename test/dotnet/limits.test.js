// Limits, repeatable runs and the sandbox, on .NET's class library.
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runMain } from "../cli/main.js";
import { compile, withTemporaryFolder } from "../support/index.js";

const [greedy, chatter, deadlock, probe] = await Promise.all([
  ...["greedy", "chatter", "deadlock"].map((name) => compile(`test/limits/${name}.cs`)),
  compile("test/world/probe.cs", { options: ["-r:System.Core"] }),
]);

const run = (flags, ...command) => runMain(["--library=net", ...flags.split(" "), ...command]);

test.for([
  ["--max-steps=2000000", "catch", "limit of 2000000 steps"],
  ["--max-steps=200000", "yield", "limit of 200000 steps"],
  ["--timeout=0.3", "sleep", "time limit of 0.3 s"],
  ["--max-types=1500", "types", "limit of 1500 loaded types"],
  ["--gc-params=max-heap-size=8m,nursery-size=512k", "hoard", "heap was full"],
])("%s ends the program that does %s", ([flag, what, message]) => {
  expect(run(flag, greedy, what)).toEqual({ status: 124, stdout: "", stderr: expect.stringContaining(message) });
});

// The runtime and the class library use a little of each resource themselves.
test.for([
  ["--gc-params=max-heap-size=8m", "arrays", 6, 8],
  ["--max-threads=10", "threads", 9, 9],
  ["--max-handles=100", "handles", 90, 100],
  ["--max-unmanaged-memory=8m", "unmanaged", 7, 8],
])("%s gives the program that takes %s an exception to recover from", ([flag, what, least, most]) => {
  const { status, stdout, stderr } = run(flag, greedy, what);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  for (const taken of stdout.trim().split("\n").map(Number)) {
    expect(taken).toBeGreaterThanOrEqual(least);
    expect(taken).toBeLessThanOrEqual(most);
  }
});

test("endless recursion ends the program, as under dotnet", () => {
  const stderr = expect.stringMatching(/^Stack overflow.\nRepeated \d+ times:\n-+\n {3}at Greedy.Recurse/);
  expect(run("--stack-size=256k", greedy, "stack")).toEqual({ status: 134, stdout: "", stderr });
});

test("a deadlock is reported with what each thread waits for", () => {
  const stderr = expect.stringMatching(/^Deadlock.*the lock on a Knife, held by thread \d "guest".*on a Fork/s);
  expect(run("--deterministic", deadlock)).toMatchObject({ status: 1, stderr });
});

test("a seed fixes time, entropy and the order of threads", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => run(`--deterministic=${seed}`, chatter));
  expect(first).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^2000-01-01 .*\n[abc]{600}\n5 hours/),
    stderr: "",
  });
  expect(again).toEqual(first);
  for (const line of [0, 1]) expect(other.stdout.split("\n")[line]).not.toBe(first.stdout.split("\n")[line]);
});

test("a sandbox shows only what it was granted", () =>
  withTemporaryFolder((folder) => {
    for (const name of ["in", "out", "private"]) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, "a.txt"), name);
    }
    symlinkSync("../private/a.txt", join(folder, "out/link"));
    const denied = "UnauthorizedAccessException";
    const cases = {
      "read @/in/a.txt": "in",
      "read @/private/a.txt": denied,
      "read @/private/missing.txt": denied,
      "read @/out/link": denied,
      "exists @/private/a.txt": "False",
      "list @/private": denied,
      "write @/in/a.txt": denied,
      "map @/in/a.txt": denied,
      "delete @/in/a.txt": denied,
      "move @/in/a.txt @/out/moved.txt": denied,
      "copy @/in/a.txt @/out/copy.txt": "done",
      "variable A": "1",
      "variable B": denied,
      facts: "localhost user UTC",
    };
    const flags = [
      "--library=net",
      "--sandbox",
      `--allow-read=${folder}/in`,
      `--allow-write=${folder}/out`,
      "--allow-env=A",
    ];
    const actions = Object.keys(cases).map((action) => action.replaceAll("@", folder));
    const lines = runMain([...flags, probe, ...actions], { environment: { A: "1", B: "2" } }).stdout.split("\n");
    expect(Object.fromEntries(Object.keys(cases).map((action, i) => [action, lines[i]]))).toEqual(cases);
    expect(readdirSync(join(folder, "out")).sort()).toEqual(["a.txt", "copy.txt", "link"]);
  }));
