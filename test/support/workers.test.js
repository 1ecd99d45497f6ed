import { expect, test } from "vitest";
import {
  compileText,
  describeLackOfCompilation,
  runCilvm,
  runInWorker,
  separateStatistics,
  withTemporaryFolder,
} from "./index.js";

const program = await compileText(
  "worker-probe.cs",
  `using System;
   class Program {
     static int Main(string[] args) {
       while (args[0] == "spin") {}
       AppDomain.CurrentDomain.ProcessExit += delegate { Console.WriteLine("farewell: 1"); };
       Console.WriteLine(Console.ReadLine() + " " + Environment.CurrentDirectory);
       Console.Error.Write(Environment.GetEnvironmentVariable("WORD"));
       Environment.SetEnvironmentVariable("WORD", "left behind");
       Environment.CurrentDirectory = "/";
       return int.Parse(args[0]);
     }
   }`,
);

test("a worker gives what a process does, whatever it ran before", () =>
  withTemporaryFolder(async (cwd) => {
    for (const [status, options] of [
      ["259", { cwd, stdin: "é\nunread\n", env: { WORD: "given" } }],
      ["0", {}],
    ]) {
      expect(await runInWorker([program, status], options)).toEqual(await runCilvm([program, status], options));
    }
  }));

test("a worker that passes the time limit is replaced", async () => {
  expect((await runInWorker([program, "spin"], { timeout: 300 })).status).toBe("timeout");
  expect((await runInWorker([program, "4"])).status).toBe(4);
});

test("statistics are taken out of the output, and tell whether anything was compiled", async () => {
  const run = async (flag) => separateStatistics(await runInWorker(["--stats", flag, program, "0"]));
  const compiled = await run("--stress=compile");
  expect(compiled.stdout).toBe((await runInWorker([program, "0"])).stdout);
  expect(describeLackOfCompilation(compiled)).toBe("");
  expect(describeLackOfCompilation(await run("--interpreter"))).toBe("nothing was compiled to WebAssembly");
});
