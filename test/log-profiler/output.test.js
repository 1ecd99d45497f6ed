// Where the profilers write, and what a run does when it cannot.
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readProfile } from "../../dist/report.js";
import { mprofReport } from "../report/logs.js";
import { counts, reportOn, runMain, scratchFolder, subject, waitingSubject } from "./support.js";

const scratch = scratchFolder();
const run = (profile) => runMain([`--profile=${profile}`, subject]);
const squares = (report) => Object.values(counts(report, "Method call", /Square/))[0];
const patiently = { timeout: 60_000, interval: 100 };

test.each(["log", "coverage", "aot", "calltree"])("%s neither replaces a file unasked nor runs without one", (name) => {
  writeFileSync(scratch(name), "precious");
  expect(run(`${name}:output=${scratch(name)}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("it exists; output=-"),
  });
  expect(readFileSync(scratch(name), "utf8")).toBe("precious");
  expect(run(`${name}:output=${scratch("no/folder")}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("folder does not exist"),
  });
  expect(run(`${name}:output=-${scratch(name)}`).status).toBe(0);
  expect(readFileSync(scratch(name), "latin1")).not.toContain("precious");
});

test.each([
  ["log:allocs", "'allocs' is not an option"],
  ["log:calls,nodefaults", "must be the first"],
  ["log:heapshot=5", "such as 5gc"],
  ["log:sample=0", "from 1 to"],
  ["log:sample=cachemiss/10", "a counter of the processor"],
  ["log:calldepth=x", "whole number"],
  ["log:callspec=Q:x", "unknown prefix"],
  ["log:coverage", "--profile=coverage"],
  ["log:output=#x", "descriptor's number"],
  ["coverage:output", "needs a value"],
  ["coverage:covfilter-file=missing.txt", "cannot read the filter file"],
  ["aot:input=missing.aotprofile", "no such file"],
])("%s is refused", (profile, message) => {
  expect(run(profile)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test.runIf(existsSync("/dev/full"))("a full disk fails the run, at its start or its end", () => {
  for (const name of ["log", "aot"])
    expect(run(`${name}:output=/dev/full`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("the disk is full"),
    });
});

test("the process id, a descriptor, a command, gzip and a report", async () => {
  const descriptor = openSync(scratch("descriptor"), "w");
  const outputs = [
    `+${scratch("plus")}`,
    scratch("%p.mlpd"),
    `#${descriptor}`,
    `|cat > ${scratch("piped")}`,
    `${scratch("zip")},zip`,
  ];
  const profiles = [...outputs.map((output) => `output=${output}`), "report", `report,output=${scratch("text")}`];
  const { status, stdout, stderr } = runMain([...profiles.map((options) => `--profile=log:calls,${options}`), subject]);
  closeSync(descriptor);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  for (const name of [`plus.${process.pid}`, `${process.pid}.mlpd`, "descriptor", "piped", "zip"])
    expect(squares(await reportOn(scratch(name))), name).toBe(3000);
  const [total] = /Total calls: \d{4,}\n/.exec(await mprofReport([scratch("zip")]));
  for (const report of [stdout, readFileSync(scratch("text"), "utf8")]) expect(report).toContain(total);

  // The reader must find each gzip member wherever its input is cut.
  const zipped = readFileSync(scratch("zip"));
  const whole = await readProfile(gunzipSync(zipped));
  const piecemeal = await readProfile(
    Array.from(zipped.subarray(0, 400), (byte) => Uint8Array.of(byte)).concat(zipped.subarray(400)),
  );
  expect([piecemeal.warnings, piecemeal.statistics]).toEqual([[], whole.statistics]);
});

test("a command that fails makes the run fail", () => {
  expect(run("aot:output=|cat > /dev/null; exit 4")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("status 4"),
  });
});

test("a port that is in use is named", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const result = run(`log:port=${server.address().port},output=${scratch("unused")}`);
  server.close();
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("it is in use") });
});

test("a waiting program gives a heapshot on demand, and a readable log when it is interrupted", async () => {
  const log = scratch("demand.mlpd");
  const { child, ended } = await waitingSubject(`log:calls,zip,heapshot=ondemand,output=${log}`);
  const [, port] = /127\.0\.0\.1:(\d+)/.exec(await once(child.stderr, "data"));
  connect(Number(port), "127.0.0.1").end("nonsense\nheapshot\n\0").resume();
  await expect.poll(() => reportOn(log), patiently).toContain("Heap shot 0");
  child.kill("SIGINT");
  await ended;
  const report = await mprofReport(["--verbose", log]);
  expect(report).toContain(`Server listening on: ${port}`);
  expect(squares(report)).toBe(3000);
});

test("there is no server unless one is asked for", async () => {
  run(`log:heapshot,output=${scratch("quiet")}`);
  expect((await readProfile(readFileSync(scratch("quiet")))).header.port).toBe(0);
});

test.each(["log", "coverage", "aot", "calltree"])("%s gives its help without a program", (name) => {
  const stdout = expect.stringContaining(`Usage: cilvm --profile=${name}[`);
  expect(runMain([`--profile=${name}:help`])).toEqual({ status: 0, stdout, stderr: "" });
});
