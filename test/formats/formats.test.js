// The files of earlier releases (docs/formats.md). A sample is never written again: a new version gets a new one.
// test/log-profiler reads the samples of the AOT and coverage profilers.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { mono_main, mono_profiler_load, prepareRuntime } from "../../dist/index.js";
import { formatComparison, readProfile, summarize } from "../../dist/report.js";
import { memoryFiles } from "../../src/host/memory-files.ts";
import { memoryHost } from "../../src/host/memory.ts";
import { listLibrary } from "../../src/host/web/library-index.ts";
import { counts, reportOn, samplePath, subject } from "../log-profiler/support.js";
import { canonical, mprofReport } from "../report/logs.js";
import { lib } from "../support/index.js";

const sample = (name) => readFileSync(samplePath(name));

test("the log of release 0.1 opens whole", async () => {
  const log = samplePath("0.1.mlpd.gz");
  const report = await reportOn(log);
  expect(counts(report, "Method call", /Fail|Kept/)).toEqual({ "Sample:Fail ()": 2, "Kept:.ctor ()": 3 });
  expect(counts(report, "Allocation", /^(Kept|Doomed)$/)).toEqual({ Kept: 3, Doomed: 1 });
  expect(canonical(await reportOn(log, { verbose: false }))).toEqual(canonical(await mprofReport([log])));
  expect(await reportOn(log, { reports: ["stats"] })).toBe(await mprofReport(["--reports=stats", log]));
});

test("its summary has all that it had in release 0.1", async () => {
  const summary = summarize(await readProfile(sample("0.1.mlpd.gz")));
  expect(summary).toMatchObject(JSON.parse(gunzipSync(sample("0.1.summary.json.gz"))));
});

test("a comparison of release 0.1 is printed, and a later version is named", () => {
  const comparison = JSON.parse(sample("0.1.diff.json"));
  expect(formatComparison(comparison)).toMatch(/ 3 +\+3 Kept \[new\]/);
  expect(() => formatComparison({ ...comparison, version: 2 })).toThrow("version 2");
  expect(() => formatComparison({})).toThrow("a result of compareProfiles");
  expect(() => formatComparison(comparison, { allocSort: "size" })).toThrow("one of bytes, count");
});

test("a library's index is read, of release 0.1 and of this build, and a later version is named", async () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  const list = (index) => {
    vi.stubGlobal("fetch", async () => new Response(index));
    return listLibrary(new URL("file:///lib/"));
  };
  for (const index of [sample("0.1.index.json"), readFileSync(`${lib}/index.json`)])
    expect(await list(index)).toContain("mono/4.5/mscorlib.dll");
  await expect(list('{ "version": 2 }')).rejects.toThrow("has version 2");
  await expect(list("null")).rejects.toThrow("is not the index");
});

test("a log written to files in memory is whole, and a call tree has the layout of release 0.1", async () => {
  const files = memoryFiles({
    "/lib/mono/4.5/mscorlib.dll": readFileSync(`${lib}/mono/4.5/mscorlib.dll`),
    "/lib/mono/4.5/subject.exe": readFileSync(subject),
  });
  prepareRuntime({ host: memoryHost({ files }) });
  const tree = mono_profiler_load("calltree:nodump");
  const profiles = ["--profile=log:calls", "--profile=calltree:output=tree.xml"];
  // Though it lies beside corlib, the program is no part of the class library.
  expect(mono_main(["cilvm", ...profiles, "/lib/mono/4.5/subject.exe"])).toBe(0);
  const { warnings, methods } = summarize(await readProfile(files.readFile("output.mlpd")));
  expect([warnings, methods.find(({ name }) => name.includes("Square")).calls]).toEqual([[], 3000]);
  expect(tree.dump(), "after the runtime has gone").toMatch(/ 3000 .*Square/);
  const vocabulary = (bytes) => [...new Set(new TextDecoder().decode(bytes).match(/<\w+|[\w-]+=/g))];
  expect(vocabulary(files.readFile("tree.xml"))).toEqual(
    expect.arrayContaining(vocabulary(sample("0.1.calltree.xml"))),
  );
});
